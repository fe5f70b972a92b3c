users:
  admin: {roles: [Admin]}
  ann: {roles: [Keeper]}
  bob: {roles: [Keeper]}
Catalog.Stores:
  - {Ref: north, Code: "07", Description: North}
  - {Ref: south, Code: X, Description: South}
Catalog.Goods:
  - {Ref: food, Description: Food, IsFolder: true}
  - {Ref: salt, Description: Salt, Parent: food, Price: 5}
  - {Ref: caviar, Description: Caviar, Parent: food, Price: 500}
Document.Sale:
  - {Ref: mine, Number: "0041", Date: 2024-05-01, Store: north, Lines: [{Good: salt, Quantity: 1}, {Good: caviar, Quantity: 2}]}
  - {Ref: theirs, Number: secret, Date: 2024-06-01, Store: south, Note: swordfish}
InformationRegister.Keepers:
  - {Login: ann, Store: north}
  - {Login: bob, Store: south}
InformationRegister.Prices:
  - {Period: 2024-01-01, Good: salt, Price: 5}
  - {Period: 2024-01-01, Good: caviar, Price: 500}
