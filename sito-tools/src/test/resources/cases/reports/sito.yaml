# For the case files beside this one: virtual tables, totals and batches.
name: Reports
language: en

enums:
  Colours: [Red, Green]
catalogs:
  Firms: {}
  People: {}
  Goods:
    hierarchy: folders
    attributes: {Price: "Number(10,2)", Colour: Enum.Colours}
documents:
  Sale:
    attributes: {Firm: Catalog.Firms, Note: [String, Number, Catalog.Firms]}
    tabularSections:
      Lines: {Good: Catalog.Goods, Qty: Number(5)}
    registerRecords: [AccumulationRegister.Stock, AccumulationRegister.Sales, AccountingRegister.Ledger, AccountingRegister.Budget]
informationRegisters:
  Prices: {periodicity: day, dimensions: {Good: Catalog.Goods}, resources: {Price: Number(5)}}
  Duties: {dimensions: {Person: Catalog.People, Firm: Catalog.Firms}}
accumulationRegisters:
  Stock:
    dimensions: {Firm: Catalog.Firms, Good: Catalog.Goods, Batch: {type: String(5), useInTotals: false}}
    resources: {Qty: Number(5), Cost: "Number(10,2)"}
  Sales: {kind: turnovers, dimensions: {Firm: Catalog.Firms}, resources: {Amount: Number(5)}}
chartsOfCharacteristicTypes:
  Kinds: {type: [Catalog.Firms, Catalog.Goods], predefined: [Good, Firm]}
chartsOfAccounts:
  Main:
    extDimensionTypes: Kinds
    maxExtDimensionCount: 2
    predefined:
      Assets: {Description: Assets, Type: Active}
      Goods: {Description: Goods, Type: Active, Parent: Assets}
      Partners: {Description: Partners, Type: ActivePassive}
      Capital: {Description: Capital, Type: Passive}
accountingRegisters:
  Ledger:
    chartOfAccounts: Main
    correspondence: true
    dimensions: {Org: Catalog.Firms}
    resources: {Amount: Number(5), Qty: {type: Number(5), balance: false}}
  Budget: {chartOfAccounts: Main, resources: {Amount: Number(5)}}
businessProcesses:
  Approval: {task: Todo}
tasks:
  Todo:
    attributes: {Performer: Catalog.People, Firm: Catalog.Firms}
    addressing: {main: Performer, register: Duties, dimensions: {Performer: Person, Firm: Firm}, currentPerformer: Me}

sessionParameters:
  Me: Catalog.People
  Dairy:
    type: List
    init: |
      SELECT Ref INTO Top FROM Catalog.Goods WHERE Description = "Dairy";
      SELECT Ref FROM Catalog.Goods WHERE Ref IN HIERARCHY (SELECT Ref FROM Top)

roles:
  All: {setForNewObjects: true}
  OnlyA:
    setForNewObjects: true
    rights:
      Catalog.Firms: {Read: WHERE Description = "A"}
      Document.Sale: {Read: WHERE Firm.Description = "A"}
      AccumulationRegister.Stock: {Read: WHERE Firm.Description = "A"}
      AccumulationRegister.Sales: {Read: WHERE Firm.Description = "A"}
      AccountingRegister.Ledger: {Read: WHERE Org.Description = "A"}
      InformationRegister.Prices: {Read: WHERE Price < 50}
      Task.Todo: {Read: WHERE Firm.Description = "A"}
  BatchX: {setForNewObjects: true, rights: {AccumulationRegister.Stock: {Read: WHERE Batch = "x"}}}
  CostOfA:
    setForNewObjects: true
    rights: {AccumulationRegister.Stock: {Read: [{fields: [Cost], restriction: WHERE Firm.Description = "A"}]}}
  NoDairyFolder: {setForNewObjects: true, rights: {Catalog.Goods: {Read: WHERE Description <> "Dairy"}}}
  OnlyDairy: {setForNewObjects: true, rights: {Catalog.Goods: {Read: WHERE Ref IN (&Dairy)}}}
  LinesOfA:
    setForNewObjects: true
    rights: {Document.Sale: {Read: [{fields: [Lines], restriction: WHERE Firm.Description = "A"}]}}
  OnlySales: {rights: {Document.Sale: {Read: true}}}
