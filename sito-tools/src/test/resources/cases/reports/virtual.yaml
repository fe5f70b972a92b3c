config: .
data: [data.yaml]
cases:
  - name: a slice has each key's record at the edge, and takes its date in
    user: all
    steps:
      - query: SELECT Good, Price, Period FROM InformationRegister.Prices.SliceLast
        rows: [[Milk, 60, 2024-03-01], [Cheese, 90, 2024-02-01]]
      - query: SELECT Good, Price FROM InformationRegister.Prices.SliceLast(&D)
        arguments: {D: 2024-02-01}
        rows: [[Milk, 40], [Cheese, 90]]
      - query: SELECT Good, Price FROM InformationRegister.Prices.SliceFirst(DATETIME(2024, 1, 2))
        rows: [[Milk, 40], [Cheese, 90]]
      - query: SELECT Price FROM InformationRegister.Prices.SliceLast(&D)
        arguments: {D: 0001-01-01}
        rows: [[60], [90]]
      - query: SELECT COUNT(*) FROM InformationRegister.Prices.SliceFirst()
        rows: [[2]]
  - name: a slice's condition comes before it is taken, and WHERE after
    user: all
    steps:
      - query: SELECT Price FROM InformationRegister.Prices.SliceLast(, Price < 50)
        rows: [[40]]
      - query: SELECT Price FROM InformationRegister.Prices.SliceLast WHERE Price < 50
        rows: []
      - query: SELECT Price FROM InformationRegister.Prices.SliceLast(, Good IN (SELECT Good FROM Document.Sale.Lines))
        rows: [[60]]
  - name: a restriction comes before a slice
    user: a
    steps:
      - query: SELECT ALLOWED Good, Price FROM InformationRegister.Prices.SliceLast
        rows: [[Milk, 40]]
      - query: SELECT Price FROM InformationRegister.Prices.SliceLast
        denied: true
      - query: SELECT Price FROM InformationRegister.Prices.SliceLast(DATETIME(2024, 2, 1)) WHERE Good.Code = "3"
        denied: true
      - query: SELECT Price FROM InformationRegister.Prices.SliceLast(DATETIME(2024, 2, 1), Good.Code = "3")
        rows: [[40]]
  - name: balances are summed over what is not used, and zeros are left out
    user: all
    steps:
      - query: SELECT Firm, Good, QtyBalance FROM AccumulationRegister.Stock.Balance
        rows: [[A, Milk, 12], [B, Milk, 5]]
      - query: SELECT Good, QtyBalance, CostBalance FROM AccumulationRegister.Stock.Balance
        rows: [[Milk, 17, 180], [Cheese, 0, 0.5]]
      - query: SELECT B.QtyBalance FROM AccumulationRegister.Stock.Balance AS B WHERE B.Firm.Description = "B"
        rows: [[5]]
      - query: SELECT Good FROM AccumulationRegister.Stock.Balance
        rows: [[Milk], [Cheese]]
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(, FALSE)
        rows: []
  - name: a balance on a date joins whole months with the records of the last
    user: all
    steps:
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(&D)
        arguments: {D: 2024-02-05T12:00:00}
        rows: [[21]]
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(&D)
        arguments: {D: 2024-02-05T12:00:01}
        rows: [[14]]
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(&D)
        arguments: {D: 2024-04-01}
        rows: [[19]]
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(&D)
        arguments: {D: 0001-01-01}
        rows: [[17]]
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(&D)
        arguments: {D: 2024-01-10}
        rows: []
  - name: a dimension that the totals lack is read from the records
    user: all
    steps:
      - query: SELECT Batch, QtyBalance FROM AccumulationRegister.Stock.Balance
        rows: [[X, 7], [y, 5], [z, 5]]
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(DATETIME(2024, 3, 1), Batch <> "x")
        rows: [[12]]
  - name: so is one that a restriction needs
    roles: [BatchX]
    steps:
      - query: SELECT ALLOWED Firm, QtyBalance FROM AccumulationRegister.Stock.Balance
        rows: [[A, 7]]
      - query: SELECT ALLOWED QtyBalance FROM AccumulationRegister.Stock.Balance(DATETIME(2024, 2, 2))
        rows: [[14]]
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(, Good.Code = "3")
        denied: true
      - query: SELECT CostBalance FROM AccumulationRegister.Stock.Balance(, Good.Code = "4")
        rows: [[0.5]]
  - name: a field list follows the resources that are used
    roles: [CostOfA]
    steps:
      - query: SELECT ALLOWED QtyBalance FROM AccumulationRegister.Stock.Balance
        rows: [[17]]
      - query: SELECT ALLOWED QtyBalance, CostBalance FROM AccumulationRegister.Stock.Balance
        rows: [[12, 130.5]]
      - query: SELECT CostClosingBalance FROM AccumulationRegister.Stock.BalanceAndTurnovers
        denied: true
  - name: without ALLOWED only a virtual table's own filter counts
    user: a
    steps:
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance WHERE Firm.Description = "A"
        denied: true
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(, Firm = &F)
        arguments: {F: {Catalog.Firms: a}}
        rows: [[12]]
      - query: SELECT G.Code FROM Catalog.Goods AS G WHERE G.Ref IN (SELECT Good FROM AccumulationRegister.Stock.Balance)
        denied: true
      - query: SELECT QtyOpeningBalance FROM AccumulationRegister.Stock.BalanceAndTurnovers(, DATETIME(2024, 2, 28), Month)
        denied: true
      - query: >
          SELECT ALLOWED G.Code, B.QtyBalance FROM Catalog.Goods AS G LEFT JOIN AccumulationRegister.Stock.Balance AS B ON
          B.Good = G.Ref WHERE G.Price IN (40, 90)
        rows: [["3", 12], ["4", null]]
  - name: a virtual table needs the right to its register
    roles: [OnlySales]
    steps:
      - query: SELECT ALLOWED QtyBalance FROM AccumulationRegister.Stock.Balance
        denied: true
      - query: SELECT ALLOWED 1 FROM InformationRegister.Prices.SliceLast
        denied: true
  - name: turnovers take both ends of their period in
    user: all
    steps:
      - query: SELECT QtyTurnover, QtyReceipt, QtyExpense FROM AccumulationRegister.Stock.Turnovers(&From, &To)
        arguments: {From: 2024-02-05T12:00:00, To: 2024-02-20}
        rows: [[-2, 5, 7]]
      - query: SELECT Firm, AmountTurnover FROM AccumulationRegister.Sales.Turnovers
        rows: [[B, 6]]
      - query: SELECT Period, AmountTurnover FROM AccumulationRegister.Sales.Turnovers(, , Quarter)
        rows: [[2024-01-01, 11], [2024-04-01, -5]]
      - query: SELECT AmountTurnover FROM AccumulationRegister.Sales.Turnovers(, , Month)
        rows: [[5], [6], [-5]]
      - query: SELECT Recorder.Number, QtyTurnover FROM AccumulationRegister.Stock.Turnovers(, , Recorder)
        rows: [["1", 21], ["2", -7], ["3", 5], ["4", -2]]
      - query: SELECT LineNumber, QtyReceipt FROM AccumulationRegister.Stock.Turnovers(, DATETIME(2024, 1, 31), Record)
        rows: [[1, 10], [2, 4], [3, 7]]
      - query: SELECT MonthPeriod, QtyTurnover FROM AccumulationRegister.Stock.Turnovers(, , Auto)
        rows: [[2024-01-01, 21], [2024-02-01, -2], [2024-04-01, -2]]
      - query: SELECT QtyTurnover FROM AccumulationRegister.Stock.Turnovers(, , Auto)
        rows: [[17]]
  - name: balances and turnovers
    user: all
    steps:
      - query: >
          SELECT Firm, QtyOpeningBalance, QtyReceipt, QtyExpense, QtyClosingBalance FROM
          AccumulationRegister.Stock.BalanceAndTurnovers(DATETIME(2024, 2, 10), DATETIME(2024, 3, 31))
        rows: [[A, 7, 5, 0, 12], [B, 7, 0, 0, 7]]
      - query: >
          SELECT Period, QtyOpeningBalance, QtyTurnover, QtyClosingBalance FROM
          AccumulationRegister.Stock.BalanceAndTurnovers(, , Month) ORDER BY Period
        rows: [[2024-01-01, 0, 21, 21], [2024-02-01, 21, -2, 19], [2024-04-01, 19, -2, 17]]
      - query: >
          SELECT Period, QtyOpeningBalance, QtyClosingBalance FROM
          AccumulationRegister.Stock.BalanceAndTurnovers(DATETIME(2024, 3, 1), DATETIME(2024, 6, 30), Month) ORDER BY Period
        rows: [[2024-03-01, 19, 19], [2024-04-01, 19, 17], [2024-06-01, 17, 17]]
      - query: >
          SELECT Period, QtyOpeningBalance, QtyClosingBalance FROM
          AccumulationRegister.Stock.BalanceAndTurnovers(DATETIME(2024, 3, 1), DATETIME(2024, 6, 30), Month, RegisterRecords)
        rows: [[2024-04-01, 19, 17]]
      - query: >
          SELECT Recorder.Number, QtyOpeningBalance, QtyClosingBalance FROM
          AccumulationRegister.Stock.BalanceAndTurnovers(DATETIME(2024, 2, 1), , Recorder, , Firm.Description = "A") ORDER BY
          Period
        rows: [[null, 14, 14], ["2", 14, 7], ["3", 7, 12]]
  - name: running balances are of the allowed records
    user: a
    steps:
      - query: SELECT ALLOWED Period, QtyClosingBalance FROM AccumulationRegister.Stock.BalanceAndTurnovers(, , Month) ORDER BY Period
        rows: [[2024-01-01, 14], [2024-02-01, 12]]
      - query: >
          SELECT Period, QtyClosingBalance FROM AccumulationRegister.Stock.BalanceAndTurnovers(, , Month, , Firm.Description
          = "A") ORDER BY Period
        rows: [[2024-01-01, 14], [2024-02-01, 12]]
  - name: writing keeps balances right
    user: all
    steps:
      - write: {AccumulationRegister.Stock: {Recorder: s4, Period: 2024-01-20, RecordType: Expense, Firm: b, Good: milk, Batch: y, Qty: 7}}
      - query: SELECT Firm, QtyBalance FROM AccumulationRegister.Stock.Balance
        rows: [[A, 12]]
      - query: SELECT QtyBalance FROM AccumulationRegister.Stock.Balance(DATETIME(2024, 2, 1))
        rows: [[14]]
      - delete: {Document.Sale: s1}
      - query: SELECT Firm, QtyBalance FROM AccumulationRegister.Stock.Balance
        rows: [[A, -2], [B, -7]]
  - name: a balance of accounts is on the side that the account's type says
    user: all
    steps:
      - query: SELECT Account, AmountBalance, AmountBalanceDr, AmountBalanceCr FROM AccountingRegister.Ledger.Balance
        rows: [[Goods, 270, 270, 0], [Partners, -150, 0, 150], [Capital, -120, 0, 120]]
      - query: SELECT AmountBalanceDr, AmountBalanceCr FROM AccountingRegister.Ledger.Balance
        rows: [[270, 270]]
      - query: >
          SELECT AmountSplittedBalanceDr, AmountSplittedBalanceCr FROM AccountingRegister.Ledger.Balance(, Account =
          VALUE(ChartOfAccounts.Main.Partners))
        rows: [[50, 200]]
      - query: SELECT Account, AmountBalanceCr FROM AccountingRegister.Budget.Balance
        rows: [[Partners, 2]]
      - query: >
          SELECT QtyBalance FROM AccountingRegister.Ledger.Balance(DATETIME(2024, 3, 1), Account IN HIERARCHY
          (VALUE(ChartOfAccounts.Main.Assets)))
        rows: [[11]]
  - name: extra dimensions come by place, or by the kinds that are asked for
    user: all
    steps:
      - query: >
          SELECT ExtDimension1, ExtDimension2, AmountBalance FROM AccountingRegister.Ledger.Balance(, Account.Description =
          "Goods")
        rows: [[Milk, Undefined, 70], [Cheese, Undefined, 200]]
      - query: >
          SELECT Account, ExtDimension1, AmountTurnover FROM AccountingRegister.Ledger.Turnovers(, , , ,
          VALUE(ChartOfCharacteristicTypes.Kinds.Firm))
        rows: [[Goods, A, 100], [Goods, B, 170], [Partners, A, 50], [Partners, B, -200]]
      - query: >
          SELECT ExtDimension2, AmountTurnoverDr FROM AccountingRegister.Ledger.Turnovers(, , , , &Kinds,
          ExtDimension1.Description = "A")
        arguments: {Kinds: [{ChartOfCharacteristicTypes.Kinds: Firm}, {ChartOfCharacteristicTypes.Kinds: Good}]}
        rows: [[Milk, 100]]
      - query: SELECT Correspondence, Value FROM AccountingRegister.Ledger.ExtDimensions WHERE Recorder.Number = "3"
        rows: [[Credit, Milk], [Credit, B]]
      - query: >
          SELECT Amount, ExtDimensionTypeCr1.PredefinedDataName FROM AccountingRegister.Ledger.RecordsWithExtDimensions(, ,
          ExtDimension1 = &Milk)
        arguments: {Milk: {Catalog.Goods: milk}}
        rows: [[100, Firm], [30, Good]]
      - query: SELECT Amount FROM AccountingRegister.Ledger.RecordsWithExtDimensions(, , , Amount DESC, 2)
        rows: [[200], [150]]
  - name: turnovers of accounts
    user: all
    steps:
      - query: >
          SELECT BalancedAccount, AmountTurnoverDr, AmountTurnoverCr FROM AccountingRegister.Ledger.Turnovers(, , ,
          Account.Description = "Goods")
        rows: [[Partners, 300, 0], [Capital, 0, 30]]
      - query: SELECT AccountDr, AccountCr, AmountTurnover, QtyTurnoverDr FROM AccountingRegister.Ledger.DrCrTurnovers
        rows: [[Goods, Partners, 300, 14], [Partners, Capital, 150, 0], [Capital, Goods, 30, 0]]
      - query: >
          SELECT Period, AmountOpeningBalanceCr, AmountTurnoverDr, AmountClosingBalanceDr, AmountClosingBalanceCr FROM
          AccountingRegister.Ledger.BalanceAndTurnovers(, , Month, , Account.Description = "Partners", , Org.Description =
          "A") ORDER BY Period
        rows: [[2024-01-01, 0, 0, 0, 100], [2024-02-01, 100, 150, 50, 0]]
      - query: ВЫБРАТЬ Счет, Субконто1, AmountОстатокКт ИЗ РегистрБухгалтерии.Ledger.Остатки(, , , Org.Наименование = "B")
        rows: [[Partners, B, 200]]
  - name: a restriction hides both sides of an entry
    user: a
    steps:
      - query: SELECT ALLOWED Account, AmountBalance FROM AccountingRegister.Ledger.Balance
        rows: [[Goods, 70], [Partners, 50], [Capital, -120]]
      - query: SELECT ALLOWED COUNT(*) FROM AccountingRegister.Ledger.ExtDimensions
        rows: [[6]]
      - query: SELECT ALLOWED Amount FROM AccountingRegister.Ledger.RecordsWithExtDimensions(, , , Amount DESC, 1)
        rows: [[150]]
      - query: SELECT AmountTurnover FROM AccountingRegister.Ledger.DrCrTurnovers
        denied: true
  - name: tasks find their performer by name, or through the register
    user: all
    steps:
      - query: SELECT Description FROM Task.Todo.TasksByPerformer
        rows: [[own], [by duty]]
      - query: SELECT Description FROM Task.Todo.TasksByPerformer(&Who)
        arguments: {Who: {Catalog.People: bob}}
        rows: [[of Bob]]
      - query: SELECT Description FROM Task.Todo.TasksByPerformer(, Firm.Description = "B")
        rows: [[by duty]]
  - name: tasks are restricted
    user: a
    steps:
      - query: SELECT ALLOWED Description FROM Task.Todo.TasksByPerformer
        rows: [[own]]
      - query: SELECT Description FROM Task.Todo.TasksByPerformer
        denied: true
  - name: slips in a virtual table are named
    user: all
    steps:
      - query: SELECT * FROM AccumulationRegister.Stock.Balanse
        error: 'Did you mean "Balance"'
      - query: SELECT * FROM AccumulationRegister.Sales.Balance
        error: Balance
      - query: SELECT * FROM AccumulationRegister.Stock.Balance(, , 1)
        error: takes no more arguments
      - query: SELECT * FROM AccumulationRegister.Stock.Balance("today")
        error: Date
      - query: SELECT * FROM AccumulationRegister.Stock.Turnovers(, , Fortnight)
        error: Expected one of these
      - query: SELECT Period FROM AccumulationRegister.Stock.Turnovers
        error: Period
      - query: SELECT * FROM AccumulationRegister.Stock.Balance(, Qty > 0)
        error: Qty
      - query: SELECT * FROM Catalog.Goods(1)
        error: Only a virtual table takes arguments
