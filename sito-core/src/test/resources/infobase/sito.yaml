# Every kind of table and of value that an infobase stores.
name: Everything
enums:
  Status: [Open, Closed]
constants:
  Ceiling: Number(5)
  Motto: String
  NeverSet: Catalog.Firms
commonAttributes:
  Region: {type: String(10), content: [Catalog.Firms, Document.Order]}
catalogs:
  Firms:
    predefined:
      Head: {Code: H, Description: Head office}
    attributes: {Rate: "Number(10,3)", Wide: "Number(32,6)", Logo: ValueStorage, Remark: String}
    tabularSections:
      Staff: {Person: Catalog.People, Boss: Boolean}
  People:
    attributes: {Born: Date, Login: UUID}
  Contracts:
    owners: [Catalog.Firms, Catalog.People]
    code: Number(5)
  Goods:
    hierarchy: folders
    attributes:
      Price: Number(10,2)
      Shelf: {type: String(5), use: folders}
documents:
  Order:
    attributes:
      Firm: Catalog.Firms
      Note: [String(20), "Number(10,2)", Date, Boolean, Catalog.Firms]
      Party: [Catalog.Firms, Catalog.People, Enum.Status]
      Status: Enum.Status
    tabularSections:
      Lines: {Good: Catalog.Goods, Quantity: "Number(10,3)"}
    registerRecords:
      - AccumulationRegister.Stock
      - AccountingRegister.Ledger
      - AccountingRegister.Budget
      - CalculationRegister.Wages
      - InformationRegister.Log
  Refund:
    attributes: {Firm: Catalog.Firms}
    registerRecords: [AccumulationRegister.Stock]
documentJournals:
  All:
    documents: [Order, Refund]
    columns:
      Whose: [Document.Order.Firm, Document.Refund.Firm]
sequences:
  Costs: {documents: [Order], dimensions: {Firm: Catalog.Firms}}
informationRegisters:
  Rates: {periodicity: day, dimensions: {Currency: String(3)}, resources: {Rate: "Number(10,4)"}}
  Log: {dimensions: {Firm: Catalog.Firms}}
  Blocked: {dimensions: {Firm: Catalog.Firms}, resources: {Since: Date}}
accumulationRegisters:
  Stock: {dimensions: {Firm: Catalog.Firms}, resources: {Quantity: "Number(10,3)"}}
accountingRegisters:
  Ledger:
    chartOfAccounts: Main
    correspondence: true
    dimensions: {Firm: Catalog.Firms, Currency: {type: String(3), balance: false}}
    resources: {Amount: "Number(15,2)"}
  Budget:
    chartOfAccounts: Main
    resources: {Amount: "Number(15,2)"}
calculationRegisters:
  Wages:
    chartOfCalculationTypes: Pay
    actionPeriod: true
    basePeriod: true
    dimensions: {Person: Catalog.People}
    resources: {Result: "Number(10,2)"}
chartsOfCharacteristicTypes:
  Kinds: {type: [Catalog.Goods, Catalog.Firms], predefined: [ByGood, ByFirm]}
chartsOfAccounts:
  Main: {extDimensionTypes: Kinds, maxExtDimensionCount: 2}
chartsOfCalculationTypes:
  Pay: {actionPeriod: true, baseCalculationTypes: [Pay], predefined: [Salary]}
businessProcesses:
  Approval: {task: Todo, routePoints: [Start, Check]}
tasks:
  Todo: {attributes: {Performer: Catalog.People}}
exchangePlans:
  Branches: {}

roles:
  Full: {setForNewObjects: true}
  HeadOffice:
    rights:
      Document.Order: {Read: WHERE Firm = VALUE(Catalog.Firms.Head)}
  Branch:
    rights:
      Document.Order: {Read: WHERE Firm <> VALUE(Catalog.Firms.Head)}
  Unblocked:
    rights:
      Document.Order:
        Read: O WHERE NOT TRUE IN (SELECT TOP 1 TRUE FROM InformationRegister.Blocked AS B WHERE B.Firm = O.Firm)
      Document.Refund: {Read: true}
