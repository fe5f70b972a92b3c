users:
  all: {roles: [All], parameters: {Me: ann}}
  a: {roles: [OnlyA], parameters: {Me: ann}}

Catalog.Firms: [{Ref: a, Description: A}, {Ref: b, Description: B}]
Catalog.People: [{Ref: ann, Description: Ann}, {Ref: bob, Description: Bob}]
Catalog.Goods:
  - {Ref: food, Code: "1", Description: Food, IsFolder: true}
  - {Ref: dairy, Code: "2", Description: Dairy, IsFolder: true, Parent: food}
  - {Ref: milk, Code: "3", Description: Milk, Parent: dairy, Price: 40, Colour: Green}
  - {Ref: cheese, Code: "4", Description: Cheese, Parent: dairy, Price: 90, Colour: Red}
  - {Ref: bread, Code: "5", Description: Bread, Parent: food, Price: 20, Colour: Red}
  - {Ref: tools, Code: "6", Description: Tools, IsFolder: true}
  - {Ref: nail, Code: "7", Description: Nail, Parent: tools, Price: 500}
  - {Ref: gift, Code: "8", Description: Gift, Price: 1}
Document.Sale:
  - {Ref: s1, Number: "1", Date: 2024-01-10, Firm: a, Note: text, Lines: [{Good: milk, Qty: 1}, {Good: nail, Qty: 2}]}
  - {Ref: s2, Number: "2", Date: 2024-02-05T12:00:00, Firm: a, Note: 7.5}
  - {Ref: s3, Number: "3", Date: 2024-02-20, Firm: b, Note: {Catalog.Firms: b}, Lines: [{Good: milk, Qty: 4}]}
  - {Ref: s4, Number: "4", Date: 2024-04-01, Firm: b}

InformationRegister.Prices:
  - {Period: 2024-01-01, Good: milk, Price: 30}
  - {Period: 2024-02-01, Good: milk, Price: 40}
  - {Period: 2024-03-01, Good: milk, Price: 60}
  - {Period: 2024-02-01, Good: cheese, Price: 90}
AccumulationRegister.Stock:
  - {Recorder: s1, Period: 2024-01-10, RecordType: Receipt, Firm: a, Good: milk, Batch: x, Qty: 10, Cost: 100}
  - {Recorder: s1, Period: 2024-01-10, RecordType: Receipt, Firm: a, Good: cheese, Batch: x, Qty: 4, Cost: 200}
  - {Recorder: s1, Period: 2024-01-10, RecordType: Receipt, Firm: b, Good: milk, Batch: y, Qty: 7, Cost: 70}
  - {Recorder: s2, Period: 2024-02-05T12:00:00, RecordType: Expense, Firm: a, Good: milk, Batch: x, Qty: 3, Cost: 30}
  - {Recorder: s2, Period: 2024-02-05T12:00:00, RecordType: Expense, Firm: a, Good: cheese, Batch: X, Qty: 4, Cost: 199.5}
  - {Recorder: s3, Period: 2024-02-20, RecordType: Receipt, Firm: a, Good: milk, Batch: z, Qty: 5, Cost: 60}
  - {Recorder: s3, Period: 2024-02-20, RecordType: Receipt, Firm: a, Good: nail, Qty: 100, Active: false}
  - {Recorder: s4, Period: 2024-04-01, RecordType: Expense, Firm: b, Good: milk, Batch: y, Qty: 2, Cost: 20}
AccumulationRegister.Sales:
  - {Recorder: s1, Period: 2024-01-10, Firm: a, Amount: 5}
  - {Recorder: s3, Period: 2024-02-20, Firm: b, Amount: 6}
  - {Recorder: s4, Period: 2024-04-01, Firm: a, Amount: -5}

ChartOfAccounts.Main:
  - {Ref: Goods, ExtDimensionTypes: [{ExtDimensionType: Good}, {ExtDimensionType: Firm, TurnoversOnly: true}]}
  - {Ref: Partners, ExtDimensionTypes: [{ExtDimensionType: Firm}]}
AccountingRegister.Ledger:
  - {Recorder: s1, Period: 2024-01-10, Org: a, Amount: 100, QtyDr: 10, AccountDr: Goods, ExtDimensionDr1: {Catalog.Goods: milk},
     ExtDimensionDr2: {Catalog.Firms: a}, AccountCr: Partners, ExtDimensionCr1: {Catalog.Firms: a}}
  - {Recorder: s1, Period: 2024-01-10, Org: b, Amount: 200, QtyDr: 4, AccountDr: Goods, ExtDimensionDr1: {Catalog.Goods: cheese},
     ExtDimensionDr2: {Catalog.Firms: b}, AccountCr: Partners, ExtDimensionCr1: {Catalog.Firms: b}}
  - {Recorder: s2, Period: 2024-02-05T12:00:00, Org: a, Amount: 150, AccountDr: Partners, ExtDimensionDr1: {Catalog.Firms: a}, AccountCr: Capital}
  - {Recorder: s3, Period: 2024-02-20, Org: a, Amount: 30, QtyCr: 3, AccountDr: Capital, AccountCr: Goods,
     ExtDimensionCr1: {Catalog.Goods: milk}, ExtDimensionCr2: {Catalog.Firms: b}}
AccountingRegister.Budget:
  - {Recorder: s1, Period: 2024-01-10, RecordType: Debit, Account: Partners, ExtDimension1: {Catalog.Firms: a}, Amount: 9}
  - {Recorder: s2, Period: 2024-02-05, RecordType: Credit, Account: Partners, ExtDimension1: {Catalog.Firms: a}, Amount: 11}

InformationRegister.Duties: [{Person: ann, Firm: b}]
Task.Todo:
  - {Description: own, Performer: ann, Firm: a}
  - {Description: by duty, Firm: b}
  - {Description: of Bob, Performer: bob, Firm: b}
  - {Description: other firm, Firm: a}
  - {Description: of nobody}
