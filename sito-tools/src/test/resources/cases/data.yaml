users:
  Ann: {roles: [FirmsByList]}
  Bob: {roles: [FirmsByList]}
  root: {roles: [Everything]}
  almost: {roles: [AllButSecret]}

Constant.Ceiling: 100
Constant.Secret: swordfish
Constant.UseRegions: true

Catalog.Firms:
  - {Ref: Head, Region: west, Rate: 1.5}
  - {Ref: acme, Description: Acme, Region: east, Rate: 0, Staff: [{Person: ann}, {Person: bob, Boss: true}]}
  - {Ref: zeta, Description: Zeta, Region: West, Rate: 3, Staff: [{Person: ann, Boss: true}]}
Catalog.People:
  - {Ref: ann, Description: Ann, Born: 2000-02-29T13:45:59, Pattern: "a[m-o]%", Firm: acme}
  - {Ref: bob, Description: Bob, Born: 2023-01-01, Pattern: "[^b]__", Firm: acme}
  - {Ref: eve, Description: "Eve (50%)", Pattern: "eve (50!%)", Firm: zeta}
Catalog.Contracts:
  - {Code: 1, Description: With Acme, Owner: {Catalog.Firms: acme}}
  - {Code: 2, Description: With Zeta, Owner: {Catalog.Firms: zeta}}
  - {Code: 3, Description: With Ann, Owner: {Catalog.People: ann}}
Catalog.Goods:
  - {Ref: food, Code: 001, Description: Їжа, IsFolder: true, Shelf: top, Tax: 7}
  - {Ref: salt, Code: "002", Description: Сіль, Parent: food, Price: 5}
  - {Ref: juice, Code: "003", Description: "сок  ", Parent: food, Price: 40}
  - {Ref: cheese, Code: "004", Description: Сир, Parent: food, Price: 600.5}
  - {Ref: fir, Code: "005", Description: Ёлка, Price: 0}
  - {Ref: nail, Code: "006", Description: "no. #1 // #2", Price: 2000}
Catalog.ДужеДовгаНазваДовідникаЯкаНеВміщуєтьсяВІмяТаблиціПерша:
  - {ДужеДовгаНазваРеквізитуЯкаНеВміщуєтьсяВІмяКолонкиА: 1, ДужеДовгаНазваРеквізитуЯкаНеВміщуєтьсяВІмяКолонкиБ: 2}

Document.Order:
  - {Ref: o1, Number: "1", Date: 2024-01-31T10:00:00, Party: {Catalog.Firms: acme}, Note: text, Status: Open, Сумма: 100,
     Anything: {Enum.Status: Closed}, Token: ffffffff-0000-0000-0000-000000000001,
     Lines: [{Good: salt, Количество: 1}, {Good: cheese, Количество: 2}]}
  - {Ref: o2, Number: "2", Date: 2024-02-29, Party: {Catalog.People: ann}, Note: 7, Status: Open, Сумма: 200.5,
     Anything: {Catalog.Goods: salt}, Token: 0fffffff-0000-0000-0000-000000000002, Lines: [{Good: salt, Количество: 3}]}
  - {Ref: o3, Number: "3", Date: 2024-12-31T23:59:59, Note: 2020-05-05, Status: Closed}
  - {Ref: o4, Number: "4", Date: 2025-01-01, Party: {Catalog.Firms: ""}, Note: {Catalog.Firms: zeta}}
  - {Ref: o5, Number: "5", Date: 2025-01-02, Party: {Catalog.Firms: gone}, Note: true}
  - {Ref: o6, Number: "6", Date: 2025-01-03}
Document.Refund:
  - {Ref: r1, Number: R1, Date: 2024-06-01, Firm: zeta}
Sequence.Costs:
  - {Recorder: o1, Period: 2024-01-31, Firm: acme}

InformationRegister.Rates:
  - {Period: 2024-01-01, Currency: USD, Rate: 38.1234}
InformationRegister.Log:
  - {Recorder: o1, Firm: acme}
InformationRegister.Properties:
  - {Kind: Colour, Value: red}
AccumulationRegister.Stock:
  - {Recorder: {Document.Order: o1}, Period: 2024-01-31, RecordType: Receipt, Firm: Head, Quantity: 5}
  - {Recorder: {Document.Order: o1}, Period: 2024-01-31, RecordType: Расход, Firm: acme, Quantity: 2}
  - {Recorder: {Document.Refund: r1}, Period: 2024-06-01, RecordType: Expense, Firm: Head, Quantity: 1, Active: false}
AccountingRegister.Ledger:
  - {Recorder: o1, Period: 2024-01-31, AccountDr: Till, AccountCr: Capital, Firm: acme, CurrencyDr: USD, CurrencyКт: EUR, Amount: 10}
CalculationRegister.Wages:
  - {Recorder: o1, RegistrationPeriod: 2024-01-01, CalculationType: Salary, BegOfActionPeriod: 2024-01-05, Person: ann, Result: 900}
ChartOfAccounts.Main:
  - {Ref: Till, ExtDimensionTypes: [{ExtDimensionType: Colour, TurnoversOnly: true}]}
BusinessProcess.Approval:
  - {Ref: a1, Number: A1, Date: 2024-03-01, Started: true}
Task.Todo:
  - {Description: Look at it, BusinessProcess: a1, RoutePoint: Check, Performer: bob}
ExchangePlan.Branches:
  - {Description: Lviv, ThisNode: true, SentNo: 4}
