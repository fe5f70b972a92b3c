users:
  admin: {roles: [Full]}
  head: {roles: [HeadOffice]}
  branch: {roles: [Branch]}
  'Д''Артаньян, "{4}"': {roles: [HeadOffice, Branch]}
  x: {roles: [Unblocked]}

Constant.Ceiling: 250
Constant.Motto: "Усе \"своє\" 🙂"
Catalog.Firms:
  - {Ref: Head, Region: é, Rate: -0.125, Logo: AQEFAAAAAAAAAHsiVSJ9, Staff: [{Person: ann, Boss: true}, {Person: bob}]}
  - {Ref: north, Code: "1", Description: Північ, Region: Plzeò, Wide: -12345678901234567890123456.654321, Logo: AA==}
  - {Ref: south, Code: "0", Description: Ї, Wide: 18446744073709551615, Staff: [{Person: bob}]}
Catalog.People:
  - {Ref: ann, Description: Ann, Born: 1990-02-28T23:59:59, Login: dffbb5de-80db-11eb-1a87-0800272d999e}
  - {Ref: bob, Description: Bob, Born: 9999-12-31T23:59:59}
Catalog.Contracts:
  - {Ref: lease, Code: 70000, Owner: {Catalog.Firms: Head}}
  - {Ref: loan, Code: 2, Owner: {Catalog.People: ann}}
Catalog.Goods:
  - {Ref: dairy, IsFolder: true, Description: Dairy, Shelf: A1}
  - {Ref: milk, Parent: dairy, Description: Milk, Price: 41.5, DeletionMark: true}
Document.Order:
  - {Ref: o1, Number: "001", Date: 2024-03-01T10:00:00, Posted: true, Firm: Head, Note: {Catalog.Firms: Head}, Party: {Enum.Status: Open},
     Status: Closed, Lines: [{Good: milk, Quantity: 2.5}, {Good: dairy, Quantity: -300}]}
  - {Ref: o2, Number: "002", Date: 2024-03-02, Firm: north, Note: -7.25, Party: {Catalog.People: ""}}
  - {Ref: o3, Number: "003", Date: 2024-04-03, Firm: south, Note: words, Party: {Catalog.People: bob}}
  - {Ref: o4, Number: "004", Date: 2024-04-04, Firm: south, Note: 0001-01-01T08:30:00}
  - {Ref: o5, Number: "005", Date: 2024-04-05, Firm: south, Note: true}
Document.Refund:
  - {Ref: r1, Number: R1, Date: 2024-04-10, Firm: north}
Sequence.Costs:
  - {Recorder: o1, Period: 2024-03-01T10:00:00, Firm: Head}
InformationRegister.Rates:
  - {Period: 2024-03-01, Currency: EUR, Rate: 41.2345}
InformationRegister.Log:
  - {Recorder: o1, Firm: Head, Active: false}
InformationRegister.Blocked:
  - {Firm: south, Since: 2024-01-01}
AccumulationRegister.Stock:
  - {Recorder: {Document.Order: o1}, Period: 2024-03-01, RecordType: Receipt, Firm: Head, Quantity: 10}
  - {Recorder: {Document.Refund: r1}, Period: 2024-04-10, RecordType: Expense, Firm: Head, Quantity: 2.5}
ChartOfAccounts.Main:
  - {Ref: stock, Code: "28", Type: Active, ExtDimensionTypes: [{ExtDimensionType: ByGood}, {ExtDimensionType: ByFirm, TurnoversOnly: true}]}
  - {Ref: debts, Code: "63", Type: ActivePassive, OffBalance: true, ExtDimensionTypes: [{ExtDimensionType: ByFirm}]}
AccountingRegister.Ledger:
  - {Recorder: o1, Period: 2024-03-01, AccountDr: stock, AccountCr: debts, Firm: Head, CurrencyCr: EUR, Amount: 100,
     ExtDimensionDr1: {Catalog.Goods: milk}, ExtDimensionDr2: {Catalog.Firms: Head}, ExtDimensionCr1: {Catalog.Firms: north}}
  - {Recorder: o1, Period: 2024-03-01, AccountDr: debts, AccountCr: stock, Firm: Head, Amount: 30,
     ExtDimensionDr1: {Catalog.Firms: south}, ExtDimensionCr2: {Catalog.Firms: north}}
AccountingRegister.Budget:
  - {Recorder: o2, Period: 2024-03-02, RecordType: Credit, Account: debts, Amount: 5, ExtDimension1: {Catalog.Firms: south}}
ChartOfCalculationTypes.Pay:
  - {Ref: bonus, Code: B, ActionPeriodIsBasic: true, BaseCalculationTypes: [{CalculationType: Salary}],
     LeadingCalculationTypes: [{CalculationType: bonus}], DisplacingCalculationTypes: [{CalculationType: Salary}]}
CalculationRegister.Wages:
  - {Recorder: o1, RegistrationPeriod: 2024-03-01, CalculationType: Salary, ReversingEntry: true, ActionPeriod: 2024-02-01,
     BegOfActionPeriod: 2024-02-02, EndOfActionPeriod: 2024-02-03, BegOfBasePeriod: 2024-01-04, EndOfBasePeriod: 2024-01-05, Person: ann, Result: 9}
BusinessProcess.Approval:
  - {Ref: a1, Number: A1, Date: 2024-03-05, Started: true, HeadTask: t1}
Task.Todo:
  - {Ref: t1, Number: T1, Date: 2024-03-05, Description: Sign, Executed: true, BusinessProcess: a1, RoutePoint: Check, Performer: ann}
ExchangePlan.Branches:
  - {Ref: here, Code: "1", ThisNode: true}
  - {Ref: there, Code: "2", SentNo: 4000000000, ReceivedNo: 7, ExchangeDate: 2024-05-01}
