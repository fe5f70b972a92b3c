# Every kind of table, with its standard fields.
config: .
data: [data.yaml]
cases:
  - name: predefined items exist, and data adds to them
    privileged: true
    query: SELECT Code, Description, Predefined, PredefinedDataName, Rate FROM Catalog.Firms WHERE Ref = VALUE(Catalog.Firms.Head)
    rows: [[H, Head office, true, Head, 1.5]]
  - name: a folder has NULL in the attributes of items, and the reverse
    privileged: true
    query: SELECT Code, Price, Shelf, Tax, Parent FROM Catalog.Goods WHERE Code <= "002" ORDER BY Code
    rows: [["001", null, top, 7, ""], ["002", 5, null, 0, Їжа]]
  - name: owners of several types, and a numeric code
    privileged: true
    query: SELECT Code + 1, Owner, Owner.Description FROM Catalog.Contracts WHERE Owner REFS Catalog.People
    rows: [[4, {Catalog.People: ann}, Ann]]
  - name: a tabular section is a table
    privileged: true
    query: SELECT Ref.Number, LineNumber, Good FROM Document.Order.Lines
    rows: [["1", 1, Сіль], ["1", 2, Сир], ["2", 1, Сіль]]
  - name: a journal shows its documents
    privileged: true
    query: SELECT Ref, Type, Who, Total FROM DocumentJournal.All WHERE Date < DATETIME(2024, 7, 1) ORDER BY Date
    rows: [[Order 1 від 31.01.2024, Document.Order, Acme, 100], [Order 2 від 29.02.2024, Document.Order, Ann, 200.5], [Refund R1 від 01.06.2024, Document.Refund, Zeta, null]]
  - name: an enumeration is a table that needs no right
    roles: []
    query: SELECT Ref, Order, Ref.Order FROM Enum.Status ORDER BY Order DESC
    rows: [[Closed, 1, 1], [Open, 0, 0]]
  - name: constants, alone and together
    privileged: true
    steps:
      - query: SELECT Value FROM Constant.Ceiling
        rows: [[100]]
      - query: SELECT C.Ceiling, Secret FROM Constants AS C
        rows: [[100, swordfish]]
      - query: SELECT COUNT(*) FROM Константы
        rows: [[1]]
  - name: information registers
    privileged: true
    steps:
      - query: SELECT Period, Currency, Rate FROM InformationRegister.Rates
        rows: [[2024-01-01, USD, 38.1234]]
      - query: SELECT Recorder.Number, LineNumber, Active FROM InformationRegister.Log
        rows: [["1", 1, true]]
      - query: SELECT Kind, Value, VALUETYPE(Value) FROM InformationRegister.Properties
        rows: [[Colour, red, String]]
  - name: an accumulation register
    privileged: true
    query: SELECT Recorder.Number, LineNumber, RecordType, Active FROM AccumulationRegister.Stock WHERE RecordType = VALUE(AccumulationRecordType.Expense)
    rows: [["1", 2, Витрата, true], [R1, 1, Витрата, false]]
  - name: an accounting register and its chart
    privileged: true
    steps:
      - query: SELECT AccountDr.Parent.Code, СчетКт.Type = VALUE(AccountType.Passive), CurrencyDr, CurrencyCr, Amount FROM AccountingRegister.Ledger
        rows: [["30", true, USD, EUR, 10]]
      - query: SELECT Ref.Code, ExtDimensionType, TurnoversOnly FROM ПланСчетов.Main.ВидыСубконто
        rows: [["30.1", Colour, true]]
  - name: a calculation register and its chart
    privileged: true
    steps:
      - query: SELECT CalculationType, BegOfActionPeriod, EndOfBasePeriod, ReversingEntry, Result FROM CalculationRegister.Wages
        rows: [[Salary, 2024-01-05, 0001-01-01, false, 900]]
      - query: SELECT COUNT(*) FROM ChartOfCalculationTypes.Pay.BaseCalculationTypes
        rows: [[0]]
  - name: a business process and its tasks
    privileged: true
    query: SELECT Ref, BusinessProcess.Started, Executed FROM Task.Todo WHERE RoutePoint = VALUE(BusinessProcess.Approval.RoutePoint.Check)
    rows: [[Look at it, true, false]]
  - name: an exchange plan and a sequence
    privileged: true
    steps:
      - query: SELECT Description, ThisNode, SentNo FROM ExchangePlan.Branches
        rows: [[Lviv, true, 4]]
      - query: SELECT Recorder.Number, Firm FROM Sequence.Costs
        rows: [["1", Acme]]
  - name: a common attribute is in the tables of its content alone
    privileged: true
    steps:
      - query: SELECT COUNT(Region) FROM Document.Order
        rows: [[6]]
      - query: SELECT Region FROM Catalog.People
        error: not found
  - name: a type set holds every reference
    privileged: true
    query: SELECT Anything, Anything.Description, Anything.Order FROM Document.Order WHERE Anything <> UNDEFINED
    rows: [[Closed, null, 1], [Сіль, Сіль, null]]
  - name: names too long for PostgreSQL stay apart
    privileged: true
    steps:
      - query: SELECT ДужеДовгаНазваРеквізитуЯкаНеВміщуєтьсяВІмяКолонкиА, ДужеДовгаНазваРеквізитуЯкаНеВміщуєтьсяВІмяКолонкиБ FROM Catalog.ДужеДовгаНазваДовідникаЯкаНеВміщуєтьсяВІмяТаблиціПерша
        rows: [[1, 2]]
      - query: SELECT COUNT(*) FROM Catalog.ДужеДовгаНазваДовідникаЯкаНеВміщуєтьсяВІмяТаблиціДруга
        rows: [[0]]
