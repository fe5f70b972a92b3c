# For the tests of writing, users and modes.
name: Shop

constants:
  Ceiling: Number(5)
  Strict: Boolean
functionalOptions:
  StrictOption: Constant.Strict
enums:
  Colours: [Red]
catalogs:
  Stores:
    code: String(2)
    predefined: [Main]
  Goods:
    hierarchy: folders
    code: Number(5)
    attributes: {Price: "Number(10,2)", Cost: "Number(10,2)"}
documents:
  Sale:
    number: String(6)
    numberPeriodicity: year
    attributes: {Store: Catalog.Stores, Note: [String(10), Catalog.Goods]}
    tabularSections:
      Lines: {Good: Catalog.Goods, Quantity: Number(5)}
    registerRecords: [AccumulationRegister.Stock, InformationRegister.LastSale]
  Receipt:
    postInPrivilegedMode: true
    registerRecords: [AccumulationRegister.Stock]
  WriteOff:
    unpostInPrivilegedMode: true
    registerRecords: [AccumulationRegister.Stock]
  Booking:
    attributes: {Room: Number(5)}
documentJournals:
  All: {documents: [Sale, Receipt]}
informationRegisters:
  Keepers: {dimensions: {Login: String(20), Store: Catalog.Stores}}
  Prices: {periodicity: month, dimensions: {Good: Catalog.Goods}, resources: {Price: Number(5)}}
  LastSale: {periodicity: second, dimensions: {Store: Catalog.Stores}}
accumulationRegisters:
  Stock: {dimensions: {Store: Catalog.Stores}, resources: {Quantity: Number(5)}}
reports: [Sales]

sessionParameters:
  Login: {type: String, init: SELECT &UserName}
  Limit: Number
  Twice: Number
  Stores: List

roles:
  Admin: {setForNewObjects: true}
  Keeper:
    templates:
      Own: T WHERE T.Store IN (SELECT Store FROM InformationRegister.Keepers WHERE Login = &Login)
    rights:
      Catalog.Stores: {Read: true}
      Document.Sale: {Read: '#Own', Insert: '#Own', Update: '#Own', Delete: '#Own'}
      Document.Receipt: {Read: true, Insert: true, Update: true, Posting: true, UndoPosting: true}
      Document.WriteOff: {Read: true, Insert: true, Update: true, Posting: true, UndoPosting: true}
      Document.Booking:
        Read: true
        Insert: T WHERE NOT TRUE IN (SELECT TOP 1 TRUE FROM Document.Booking AS B WHERE B.Room = T.Room AND B.Ref <> T.Ref)
  Poster:
    rights:
      Document.Sale: {Posting: true, UndoPosting: true}
  Stock:
    templates:
      Own: T WHERE T.Store IN (SELECT Store FROM InformationRegister.Keepers WHERE Login = &Login)
    rights:
      AccumulationRegister.Stock: {Read: true, Update: '#Own'}
  Pricer:
    rights:
      InformationRegister.Prices: {Read: WHERE Price < 1000, Update: WHERE Price < 100}
      Constant.Ceiling: {Read: true, Update: WHERE Value < 10}
  Limited:
    rights:
      Catalog.Goods: {Read: WHERE Price < &Limit}
      SessionParameter.Limit: {Get: true}
  Optional:
    rights:
      Catalog.Goods: {Read: true, Insert: '#If &StrictOption #Then WHERE FALSE #EndIf'}
  Setter:
    rights:
      SessionParameter.Limit: {Set: true}
  Editor:
    rights:
      Catalog.Goods: {Read: true, Insert: true, Update: true, Delete: true, View: true, Edit: true, InteractiveSetDeletionMark: true, InteractiveDeleteMarked: true}
      Catalog.Goods.Attribute.Cost: {Edit: false}
      Report.Sales: {View: true}
  ByHand:
    rights:
      Document.Sale: {View: true, Edit: true, InteractivePosting: true}
  Outsider:
    rights:
      Configuration: {InteractiveOpenExtReports: true, InteractiveOpenExtDataProcessors: true}
