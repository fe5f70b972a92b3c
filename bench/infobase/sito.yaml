# The configuration of the infobase benchmark. The question is about an order. Sales and their records are the bulk.
name: Wholesale
catalogs:
  Firms: {predefined: [Head]}
  Customers: {attributes: {Firm: Catalog.Firms}}
  Goods: {}
documents:
  Order:
    number: String(11)
    attributes: {Firm: Catalog.Firms, Customer: Catalog.Customers, Total: "Number(15,2)", Comment: String}
  Sale:
    number: String(11)
    attributes: {Firm: Catalog.Firms, Customer: Catalog.Customers, Total: "Number(15,2)", Comment: String}
    tabularSections:
      Lines: {Good: Catalog.Goods, Quantity: "Number(15,3)", Amount: "Number(15,2)", Series: String(75)}
    registerRecords: [AccumulationRegister.Sales]
informationRegisters:
  Blocked: {dimensions: {Customer: Catalog.Customers}}
accumulationRegisters:
  Sales:
    kind: turnovers
    dimensions: {Customer: Catalog.Customers, Good: Catalog.Goods}
    resources: {Quantity: "Number(15,3)", Amount: "Number(15,2)"}
    attributes: {Series: String(70)}
roles:
  Manager:
    rights:
      Catalog.Firms: {Read: true}
      Catalog.Customers: {Read: true}
      Document.Order: &own
        Read: |
          D WHERE D.Customer.Firm = VALUE(Catalog.Firms.Head)
            AND NOT D.Customer IN (SELECT Customer FROM InformationRegister.Blocked)
      Document.Sale: *own
