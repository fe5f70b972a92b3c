users:
  admin: {roles: [Administrator]}
  storekeeper: {roles: [Employee]}
  seller: {roles: [Employee]}
  purchaser: {roles: [Employee]}
  deputy: {roles: [Employee]}
  accountant: {roles: [Employee]}
  newcomer: {roles: [Employee]}

Constant.SitoRestrictAccess: true
Constant.SitoRestrictByOrganizations: true
Constant.SitoRestrictByCounterparties: true
Constant.SitoRestrictByWarehouses: true

Catalog.SitoUserGroups:
  - Ref: dairy
    Description: Dairy
    Members: [{User: storekeeper}]
    Kinds: [{Kind: Organizations}]
    Values: [{Value: {Catalog.Organizations: dairy}, Read: true, Write: true}]
  - Ref: sales
    Description: Sales
    Members: [{User: seller}]
    Kinds: [{Kind: Counterparties}]
    Values:
      - {Value: {Catalog.CounterpartyGroups: buyers}, Read: true, Write: true}
      - {Value: {Catalog.CounterpartyGroups: others}, Visible: true}
  - Ref: purchasing
    Description: Purchasing
    Members: [{User: purchaser}]
    Kinds: [{Kind: Counterparties}]
    Values: [{Value: {Catalog.CounterpartyGroups: suppliers}, Read: true, Write: true}]
  - Ref: dairy-city
    Description: Dairy, in the city
    Members: [{User: deputy}]
    Kinds: [{Kind: Organizations}, {Kind: Warehouses}]
    Values:
      - {Value: {Catalog.Organizations: dairy}, Read: true, Write: true}
      - {Value: {Catalog.Warehouses: city}, Read: true, Write: true, Inherited: true}
  - Ref: bakery-port
    Description: Bakery, at the port
    Members: [{User: deputy}]
    Kinds: [{Kind: Organizations}, {Kind: Warehouses}]
    Values:
      - {Value: {Catalog.Organizations: bakery}, Read: true, Write: true}
      - {Value: {Catalog.Warehouses: port}, Read: true}
  - {Ref: accounts, Description: Accounts, Members: [{User: accountant}]}

InformationRegister.SitoClosingDates:
  - {Date: 2024-01-31}
  - {Organization: bakery, Date: 2024-02-29}
  - {User: accountant, Date: 2023-12-31}

Catalog.Organizations:
  - {Ref: dairy, Description: Dairy, TaxNumber: "1001"}
  - {Ref: bakery, Description: Bakery, TaxNumber: "1002"}
Catalog.CounterpartyGroups:
  - {Ref: buyers, Description: Buyers}
  - {Ref: suppliers, Description: Suppliers}
  - {Ref: others, Description: Others}
Catalog.Counterparties:
  - {Ref: shops, Description: Shops, IsFolder: true}
  - {Ref: cafe, Description: Cafe, Parent: shops, AccessGroup: buyers, Phone: "101"}
  - {Ref: market, Description: Market, Parent: shops, AccessGroup: buyers, Phone: "102"}
  - {Ref: farm, Description: Farm, AccessGroup: suppliers, Phone: "201"}
  - {Ref: bank, Description: Bank, AccessGroup: others, Phone: "301"}
Catalog.Warehouses:
  - {Ref: city, Description: City, IsFolder: true}
  - {Ref: centre, Description: Centre, IsFolder: true, Parent: city}
  - {Ref: main, Description: Main, Parent: centre}
  - {Ref: port, Description: Port}
Catalog.Goods: [{Ref: milk, Description: Milk}]

Document.Sale:
  - {Ref: s1, Number: S1, Date: 2024-01-31T18:00:00, Organization: dairy, Counterparty: cafe, Warehouse: main, Amount: 10}
  - {Ref: s2, Number: S2, Date: 2024-02-10, Organization: dairy, Counterparty: market, Warehouse: port, Amount: 20}
  - {Ref: s3, Number: S3, Date: 2024-02-20, Organization: bakery, Counterparty: cafe, Warehouse: main, Amount: 40}
Document.Purchase:
  - {Ref: p1, Number: P1, Date: 2024-03-05, Organization: bakery, Counterparty: farm, Warehouse: port, Amount: 80}
InformationRegister.Prices: [{Period: 2024-01-01, Good: milk, Price: 30}]
AccumulationRegister.Debts:
  - {Recorder: {Document.Sale: s1}, Period: 2024-01-31T18:00:00, RecordType: Receipt, Organization: dairy, Counterparty: cafe, Amount: 10}
  - {Recorder: {Document.Sale: s2}, Period: 2024-02-10, RecordType: Receipt, Organization: dairy, Counterparty: market, Amount: 20}
  - {Recorder: {Document.Sale: s3}, Period: 2024-02-20, RecordType: Receipt, Organization: bakery, Counterparty: cafe, Amount: 40}
  - {Recorder: {Document.Purchase: p1}, Period: 2024-03-05, RecordType: Expense, Organization: bakery, Counterparty: farm, Amount: 80}
