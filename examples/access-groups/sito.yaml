# A company whose administrator writes no restriction: two modules do. See docs/access-groups.md.
name: Access groups

accessGroups:
  kinds:
    Organizations: Catalog.Organizations
    Counterparties: {catalog: Catalog.Counterparties, through: AccessGroup}
    Warehouses: Catalog.Warehouses
closingDates:
  organizations: Catalog.Organizations

catalogs:
  Organizations:
    attributes: {TaxNumber: String(12)}
  CounterpartyGroups: {}
  Counterparties:
    hierarchy: folders
    attributes: {AccessGroup: Catalog.CounterpartyGroups, Phone: String(20)}
  Warehouses:
    hierarchy: folders
  Goods: {}

documents:
  Sale:
    attributes: &trade
      Organization: Catalog.Organizations
      Counterparty: Catalog.Counterparties
      Warehouse: Catalog.Warehouses
      Amount: Number(15,2)
    registerRecords: [AccumulationRegister.Debts]
  Purchase:
    attributes: *trade
    registerRecords: [AccumulationRegister.Debts]
documentJournals:
  Trade:
    documents: [Sale, Purchase]
    columns:
      Amount: [Document.Sale.Amount, Document.Purchase.Amount]
informationRegisters:
  Prices: {periodicity: day, dimensions: {Good: Catalog.Goods}, resources: {Price: Number(10)}}
accumulationRegisters:
  Debts:
    dimensions: {Organization: Catalog.Organizations, Counterparty: Catalog.Counterparties}
    resources: {Amount: "Number(15,2)"}

roles:
  Administrator: {setForNewObjects: true}
  Employee:
    rights:
      Catalog.Organizations: &view {Read: true, View: true}
      Catalog.CounterpartyGroups: *view
      Catalog.Warehouses: *view
      Catalog.Goods: *view
      DocumentJournal.Trade: *view
      Catalog.Counterparties: {Read: true, View: true, Insert: true, InteractiveInsert: true, Update: true, Edit: true}
      Document.Sale: &document
        Read: true
        View: true
        Insert: true
        InteractiveInsert: true
        Update: true
        Edit: true
        Delete: true
        Posting: true
        UndoPosting: true
      Document.Purchase: *document
      InformationRegister.Prices: &register {Read: true, View: true, Update: true, Edit: true}
      AccumulationRegister.Debts: *register
