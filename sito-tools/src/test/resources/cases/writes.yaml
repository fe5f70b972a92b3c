config: .
data: [data.yaml]
cases:
  - name: a write changes the named fields, and a named section whole
    user: root
    steps:
      - write: {Document.Order: {Ref: o1, Status: Closed}}
      - {query: "SELECT Ref.Status, Ref.Note, Количество FROM Document.Order.Lines WHERE Ref.Number = \"1\"", rows: [[Closed, text, 1], [Closed, text, 2]]}
      - write: {Document.Order: {Ref: o1, Lines: []}}
      - {query: SELECT COUNT(*) FROM Document.Order.Lines, rows: [[1]]}
  - name: the next case starts from the same data
    user: root
    query: SELECT COUNT(*) FROM Document.Order.Lines
    rows: [[3]]
  - name: every kind of table is written, and gets its number
    user: root
    steps:
      - write:
          Catalog.Contracts: [{Description: A}, {Description: B}]
          Task.Todo: {Executed: true}
          Constant.Ceiling: 7
          Sequence.Costs: {Recorder: o2, Firm: acme}
          InformationRegister.Rates: {Period: 2024-01-01T12:00:00, Currency: usd, Rate: 40}
          AccountingRegister.Ledger: {Recorder: o1, LineNumber: 1, Amount: 11}
          ChartOfAccounts.Main: {Ref: Till, Description: Changed}
      - {query: SELECT Code FROM Catalog.Contracts WHERE Owner = UNDEFINED, rows: [[4], [5]]}
      - {query: SELECT Number FROM Task.Todo WHERE Executed, rows: [["000000001"]]}
      - {query: SELECT Ceiling FROM Constants, rows: [[7]]}
      - {query: SELECT COUNT(*) FROM Sequence.Costs, rows: [[2]]}
      - {query: SELECT Rate FROM InformationRegister.Rates, rows: [[40]]}
      - {query: "SELECT CurrencyDr, Amount FROM AccountingRegister.Ledger", rows: [[USD, 11]]}
      - {query: SELECT Ref.Description FROM ChartOfAccounts.Main.ExtDimensionTypes, rows: [[Changed]]}
  - name: a recorder's record is found by its dimensions, or else added
    user: root
    steps:
      - write:
          AccumulationRegister.Stock:
            - {Recorder: {Document.Order: o1}, Firm: acme, Quantity: 9}
            - {Recorder: {Document.Order: o1}, Firm: zeta, Quantity: 1}
      - query: SELECT LineNumber, Quantity FROM AccumulationRegister.Stock WHERE Recorder REFS Document.Order
        rows: [[1, 5], [2, 9], [3, 1]]
  - name: a document goes with its records in every register
    user: root
    steps:
      - delete: {Document.Order: [o1, o2]}
      - query: |
          SELECT COUNT(*) FROM AccumulationRegister.Stock UNION ALL SELECT COUNT(*) FROM AccountingRegister.Ledger
          UNION ALL SELECT COUNT(*) FROM CalculationRegister.Wages UNION ALL SELECT COUNT(*) FROM Sequence.Costs
          UNION ALL SELECT COUNT(*) FROM InformationRegister.Log
        rows: [[1], [0], [0], [0], [0]]
      - {load: {Document.Order: o1}, error: does not exist}
  - name: records are deleted and loaded by a filter
    user: root
    steps:
      - delete: {InformationRegister.Rates: {Currency: USD}}
      - {query: SELECT 1 FROM InformationRegister.Rates, rows: []}
      - load: {InformationRegister.Rates: {Currency: USD}, Constant.Secret: null}
      - {delete: {InformationRegister.Rates: {Rate: 1}}, error: only by these}
  - name: loading uses the fields of tabular sections too
    roles: [HiddenQuantity]
    steps:
      - load: {Document.Order: o2}
      - {load: {Document.Order: o1}, denied: true}
      - {load: {Document.Order: o2}, interactive: true, error: no View right}
  - name: Posted needs the right to post
    roles: [Orders, OrderChanges]
    steps:
      - write: {Document.Order: {Ref: o1, Сумма: 1}}
      - {write: {Document.Order: {Ref: o1, Posted: true}}, error: no Posting right}
      - {write: {Document.Order: {Ref: o1, Posted: true}}, privileged: true}
      - {query: SELECT Number FROM Document.Order WHERE Posted, rows: [["1"]]}
  - name: Update gives nothing without Read
    roles: [OrderChanges]
    write: {Document.Order: {Ref: o1, Сумма: 1}}
    error: no Read right
  - name: a broken restriction refuses the write
    roles: [Orders, OrderChanges]
    steps:
      - {write: {Document.Order: {Number: new}}, error: Sum}
      - {query: SELECT COUNT(*) FROM Document.Order, rows: [[6]]}
  - name: what the configuration gives cannot be written
    user: root
    steps:
      - {write: {Catalog.Firms: {Ref: acme, Predefined: true}}, error: cannot be changed}
      - {write: {DocumentJournal.All: {}}, error: takes no data}
      - {write: {Catalog.Firms: {Ref: acme, DataVersion: stale}}, error: changed since}
