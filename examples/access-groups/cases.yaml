config: .
data: [data.yaml]
cases:
  - name: a storekeeper sees only their organization and its documents
    user: storekeeper
    steps:
      - {query: SELECT ALLOWED Description FROM Catalog.Organizations, rows: [[Dairy]]}
      - {query: SELECT ALLOWED Number FROM DocumentJournal.Trade, rows: [[S1], [S2]]}
      - {load: {Document.Sale: s3}, denied: true}
  - name: a storekeeper cannot write a document for another organization
    user: storekeeper
    steps:
      - write: {Document.Sale: {Date: 2024-06-01, Organization: dairy}}
      - {write: {Document.Sale: {Date: 2024-06-01, Organization: bakery}}, denied: true}
      - {write: {Document.Sale: {Date: 2024-06-01}}, denied: true}
      - {write: {Document.Sale: {Ref: s2, Organization: bakery}}, denied: true}

  - name: sales managers see buyers in lists, journals and reports
    user: seller
    steps:
      - {query: &list "SELECT ALLOWED Description, Phone FROM Catalog.Counterparties WHERE NOT IsFolder", rows: [[Cafe, "101"], [Market, "102"]]}
      - {query: &journal SELECT ALLOWED Number FROM DocumentJournal.Trade, rows: [[S1], [S2], [S3]]}
      - {query: &report "SELECT ALLOWED Counterparty, AmountBalance FROM AccumulationRegister.Debts.Balance", rows: [[Cafe, 50], [Market, 20]]}
  - name: purchasing managers see suppliers
    user: purchaser
    steps:
      - {query: *list, rows: [[Farm, "201"]]}
      - {query: *journal, rows: [[P1]]}
      - {query: *report, rows: [[Farm, -80]]}
  - name: administrators see both
    user: admin
    steps:
      - {query: *list, rows: [[Cafe, "101"], [Market, "102"], [Farm, "201"], [Bank, "301"]]}
      - {query: *journal, rows: [[S1], [S2], [S3], [P1]]}
      - {query: *report, rows: [[Cafe, 50], [Market, 20], [Farm, -80]]}
  - name: what is only visible in lists shows its name, and cannot be opened
    user: seller
    steps:
      - {query: SELECT ALLOWED Description FROM Catalog.Counterparties, rows: [[Shops], [Cafe], [Market], [Bank]]}
      - {load: {Catalog.Counterparties: bank}, denied: true}
      - {write: {Document.Sale: {Date: 2024-06-01, Counterparty: bank}}, denied: true}
  - name: a manager cannot move a counterparty out of their groups, or another into them
    user: seller
    steps:
      - write: {Catalog.Counterparties: {Description: Kiosk, AccessGroup: buyers}}
      - {write: {Catalog.Counterparties: {Ref: cafe, AccessGroup: suppliers}}, denied: true}
      - {write: {Catalog.Counterparties: {Ref: farm, AccessGroup: buyers}}, denied: true}

  - name: two groups never combine one's organization with the other's warehouse
    user: deputy
    steps:
      - {query: "SELECT ALLOWED Number, Organization, Warehouse FROM Document.Sale", rows: [[S1, Dairy, Main]]}
      - {query: *journal, rows: [[S1], [P1]]}
      - write: {Document.Sale: {Date: 2024-06-01, Organization: dairy, Warehouse: main}}
      - {write: {Document.Sale: {Date: 2024-06-01, Organization: bakery, Warehouse: main}}, denied: true}
      - {write: {Document.Purchase: {Ref: p1, Amount: 1}}, denied: true}
  - name: a user in no group sees nothing that is restricted, until they join one
    user: newcomer
    steps:
      - {query: *journal, rows: []}
      - {query: SELECT ALLOWED Description FROM Catalog.Warehouses, rows: []}
      - {query: SELECT Description FROM Catalog.Goods, rows: [[Milk]]}
      - {write: &join {Catalog.SitoUserGroups: {Ref: purchasing, Members: [{User: newcomer}]}}, denied: true}
      - {write: *join, privileged: true}
      - {query: *journal, rows: [[P1]]}
  - name: a kind that is switched off restricts nobody
    user: deputy
    steps:
      - {write: {Constant.SitoRestrictByWarehouses: false}, privileged: true}
      - {query: *journal, rows: [[S1], [S2], [S3], [P1]]}

  - name: a closed period refuses a change
    user: seller
    steps:
      - {write: {Document.Sale: {Ref: s1, Amount: 11}}, denied: true}
      - {write: {Document.Sale: {Ref: s1, Posted: true}}, denied: true}
      - {delete: {Document.Sale: s1}, denied: true}
      - {write: {InformationRegister.Prices: {Period: 2024-01-01, Good: milk, Price: 1}}, denied: true}
      - write: {Document.Sale: {Ref: s2, Amount: 21, Posted: true}}
  - name: a closed period refuses a back-dated new document
    user: seller
    steps:
      - {write: {Document.Sale: {Date: 2024-01-31T23:59:59, Organization: dairy, Counterparty: cafe}}, denied: true}
      - write: {Document.Sale: {Date: 2024-02-01, Organization: dairy, Counterparty: cafe}}
  - name: a closed period refuses moving a document out of it, or into it
    user: seller
    steps:
      - {write: {Document.Sale: {Ref: s1, Date: 2024-06-01}}, denied: true}
      - {write: {Document.Sale: {Ref: s2, Date: 2024-01-15}}, denied: true}
  - name: an organization's own date wins over the common one
    user: seller
    steps:
      - {write: {Document.Sale: {Ref: s3, Amount: 41}}, denied: true}
      - {write: {AccumulationRegister.Debts: {Recorder: {Document.Sale: s3}, LineNumber: 1, Amount: 41}}, denied: true}
      - write: {AccumulationRegister.Debts: {Recorder: {Document.Sale: s2}, LineNumber: 1, Amount: 21}}
  - name: a user's own date wins over both
    user: accountant
    steps:
      - write: {Document.Sale: [{Ref: s1, Amount: 11}, {Ref: s3, Amount: 41}]}
      - {write: {Document.Sale: {Date: 2023-12-31}}, denied: true}
  - name: with no date set, nothing is closed
    user: seller
    steps:
      - {delete: {InformationRegister.SitoClosingDates: {User: ""}}, privileged: true}
      - write: {Document.Sale: {Ref: s1, Date: 0001-01-01}}
