# No session parameter is set here. The session module finds each user's item by their id.
users:
  admin: {roles: [FullAccess]}
  north: {id: 00000000-0000-0000-0000-000000000001, roles: [Manager]}
  south: {id: 00000000-0000-0000-0000-000000000002, roles: [Manager]}
  newcomer: {roles: [Manager]}

Constant.RestrictByManager: true

Catalog.Users:
  - {Ref: north, Description: North manager, InfoBaseUserID: 00000000-0000-0000-0000-000000000001}
  - {Ref: south, Description: South manager, InfoBaseUserID: 00000000-0000-0000-0000-000000000002}

Catalog.Customers:
  - {Ref: bakery, Description: Bakery}
  - {Ref: dairy, Description: Dairy}
  - {Ref: mill, Description: Mill}

InformationRegister.CustomerManagers:
  - {Customer: bakery, Manager: north}
  - {Customer: dairy, Manager: south}
  - {Customer: mill, Manager: north}
  - {Customer: mill, Manager: south}

Document.Order:
  - {Ref: first, Number: "001", Date: 2025-03-03, Customer: bakery, Amount: 120}
  - {Ref: second, Number: "002", Date: 2025-03-04, Customer: dairy, Amount: 340}
  - {Ref: third, Number: "003", Date: 2025-03-05, Customer: mill, Amount: 560}
