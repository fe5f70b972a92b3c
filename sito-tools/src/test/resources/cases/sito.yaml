# One object of every kind, for the case files beside this one.
name: Everything
language: uk

definedTypes:
  Party: [Catalog.Firms, Catalog.People]
enums:
  Status: [Open, Closed]
constants:
  Ceiling: Number(5)
  Secret: String
  UseRegions: Boolean
functionalOptions:
  Regional: Constant.UseRegions
commonAttributes:
  Region: {type: String(10), content: [Catalog.Firms, Document.Order]}

catalogs:
  Firms:
    predefined:
      Head: {Code: H, Description: Head office}
    attributes: {Rate: "Number(10,3)"}
    tabularSections:
      Staff: {Person: Catalog.People, Boss: Boolean}
  People:
    attributes: {Born: Date, Pattern: String, Firm: Catalog.Firms}
  Contracts:
    owners: [Catalog.Firms, Catalog.People]
    code: Number(5)
  Goods:
    hierarchy: folders
    attributes:
      Price: Number(10,2)
      Shelf: {type: String, use: folders}
      Tax: {type: Number(2), use: both}
  ДужеДовгаНазваДовідникаЯкаНеВміщуєтьсяВІмяТаблиціПерша:
    attributes: {ДужеДовгаНазваРеквізитуЯкаНеВміщуєтьсяВІмяКолонкиА: Number, ДужеДовгаНазваРеквізитуЯкаНеВміщуєтьсяВІмяКолонкиБ: Number}
  ДужеДовгаНазваДовідникаЯкаНеВміщуєтьсяВІмяТаблиціДруга: {}

documents:
  Order:
    attributes:
      Party: DefinedType.Party
      Note: [String, Number, Date, Boolean, Catalog.Firms]
      Status: Enum.Status
      Сумма: Number(10,2)
      Anything: AnyRef
      Token: UUID
    tabularSections:
      Lines: {Good: Catalog.Goods, Количество: "Number(10,3)"}
    registerRecords: [AccumulationRegister.Stock, AccountingRegister.Ledger, CalculationRegister.Wages, InformationRegister.Log]
  Refund:
    attributes: {Firm: Catalog.Firms}
    registerRecords: [AccumulationRegister.Stock]
documentJournals:
  All:
    documents: [Order, Refund]
    columns:
      Who: [Document.Order.Party, Document.Refund.Firm]
      Total: [Document.Order.Сумма]
sequences:
  Costs: {documents: [Order], dimensions: {Firm: Catalog.Firms}}

informationRegisters:
  Rates: {periodicity: day, dimensions: {Currency: String(3)}, resources: {Rate: "Number(10,4)"}}
  Log: {dimensions: {Firm: Catalog.Firms}}
  Properties: {dimensions: {Kind: ChartOfCharacteristicTypes.Kinds}, resources: {Value: Characteristic.Kinds}}
accumulationRegisters:
  Stock: {dimensions: {Firm: Catalog.Firms}, resources: {Quantity: Number}}
accountingRegisters:
  Ledger:
    chartOfAccounts: Main
    correspondence: true
    dimensions: {Firm: Catalog.Firms, Currency: {type: String(3), balance: false}}
    resources: {Amount: Number}
calculationRegisters:
  Wages: {chartOfCalculationTypes: Pay, actionPeriod: true, basePeriod: true, dimensions: {Person: Catalog.People}, resources: {Result: Number}}

chartsOfCharacteristicTypes:
  Kinds: {type: [String, Catalog.Firms], predefined: [Colour]}
chartsOfAccounts:
  Main:
    extDimensionTypes: Kinds
    predefined:
      Cash: {Code: "30", Type: Active}
      Till: {Code: "30.1", Parent: Cash, Type: Active}
      Capital: {Code: "40", Type: Passive}
chartsOfCalculationTypes:
  Pay: {actionPeriod: true, baseCalculationTypes: [Pay], predefined: [Salary]}
businessProcesses:
  Approval: {task: Todo, routePoints: [Start, Check]}
tasks:
  Todo: {attributes: {Performer: Catalog.People}}
exchangePlans:
  Branches: {}

sessionParameters:
  Me: {type: Catalog.People, init: SELECT Ref FROM Catalog.People WHERE Description = &UserName}
  MyFirms: {type: List, init: SELECT Ref FROM Catalog.Firms.Staff WHERE Person = &Me}
  Mode: [String, Boolean]
  Unset: Boolean
  Chicken: {type: Boolean, init: SELECT &Egg}
  Egg: {type: Boolean, init: SELECT &Chicken}

roles:
  Everything: {setForNewObjects: true}
  AllButSecret:
    setForNewObjects: true
    rights:
      Constant.Secret: {Read: false}
      Catalog.People: {Read: false}
      Configuration: {Administration: false}
  Orders: {rights: {Document.Order: {Read: true}}}
  OrderChanges: {rights: {Document.Order: {Update: true, Insert: WHERE Sum > 0}}}
  Firms: {rights: {Catalog.Firms: {Read: true}}}
  CheapGoods: {rights: {Catalog.Goods: {Read: WHERE Price > 0 AND Price < 100}}}
  FirmsByList: {rights: {Catalog.Firms: {Read: WHERE Ref IN (&MyFirms)}}}
  ContractsByStaff:
    rights: {Catalog.Contracts: {Read: WHERE Owner.Staff.Person = &Me}}
  FirmsByBoss:
    rights: {Catalog.Firms: {Read: WHERE Staff.Person = &Me AND Staff.Boss}}
  FirmsByStaffOrHead:
    rights: {Catalog.Firms: {Read: WHERE Staff.Boss OR Predefined}}
  AliasAsSource:
    rights: {Catalog.Firms: {Read: F FROM F INNER JOIN Catalog.People AS P ON P.Firm = F.Ref}}
  WithConstants:
    rights: {Catalog.Goods: {Read: "G FROM Catalog.Goods AS G, Constants AS C WHERE G.Price > C.Ceiling"}}
  FullName:
    rights: {Catalog.Goods: {Read: '#CurrentTable FROM #CurrentTable WHERE #CurrentTable.Price > 500'}}
  FullNameInSubquery:
    rights:
      Catalog.Goods:
        Read: G WHERE TRUE IN (SELECT TOP 1 TRUE FROM Catalog.Goods AS P WHERE P.Ref = Catalog.Goods.Parent)
  AliasLikeInnerField:
    rights:
      Catalog.Firms:
        Read: Firm WHERE TRUE IN (SELECT TOP 1 TRUE FROM Catalog.People AS P WHERE P.Firm = Firm.Ref)
  RecordOnTheRight:
    rights: {Catalog.Firms: {Read: F FROM Catalog.People AS P LEFT JOIN Catalog.Firms AS F ON F.Ref = P.Firm}}
  AliasNotInFrom:
    rights: {Catalog.Firms: {Read: F FROM Catalog.Firms AS Other WHERE Other.Predefined}}
  CorrelatedGroups:
    rights:
      Catalog.Firms:
        Read: |
          F WHERE TRUE IN (SELECT TOP 1 TRUE
            FROM (SELECT COUNT(*) AS N FROM Catalog.People AS P WHERE P.Firm = F.Ref UNION ALL SELECT 0) AS S WHERE S.N > 1)
  CorrelatedNumbers:
    rights:
      Catalog.Firms:
        Read: |
          F WHERE NOT "007" IN (SELECT S.Code
            FROM (SELECT TOP 1 CASE WHEN F.Rate > 1 THEN 1 ELSE 0.5 END AS N, CASE WHEN F.Rate > 1 THEN "007" ELSE "0" END AS Code) AS S)
  CorrelatedHaving:
    rights:
      Catalog.Goods:
        Read: G WHERE TRUE IN (SELECT TOP 1 TRUE FROM Catalog.People AS P GROUP BY P.Firm HAVING COUNT(*) * 30 < G.Price)
  CorrelatedTotal:
    rights:
      Catalog.Goods:
        Read: G WHERE G.Price IN (SELECT G.Price + 0 * COUNT(*) FROM Catalog.People AS P WHERE G.Price = 40)
  SimplifiedAggregate:
    rights:
      Catalog.Goods:
        Read: G WHERE 40 IN (SELECT MAX(CASE WHEN P.Firm <> TRUE THEN G.Price ELSE P.Firm.Rate END) FROM Catalog.People AS P)
  NewestOrder:
    rights:
      Document.Order:
        Read: O WHERE O.Ref IN (SELECT TOP 1 X.Ref FROM Document.Order AS X WHERE X.Status = O.Status ORDER BY X.Date DESC)
  ByOption:
    rights:
      Catalog.Firms:
        Read: '#If &Regional #Then WHERE Region = "west" #EndIf'
  Journal:
    rights: {DocumentJournal.All: {Read: WHERE Who REFS Catalog.Firms}}
  HiddenLines:
    rights: {Document.Order: {Read: [{fields: [Lines], restriction: WHERE Сумма > 100}]}}
  HiddenQuantity:
    rights: {Document.Order: {Read: [{fields: [Lines.Количество], restriction: WHERE Сумма > 100}]}}
  TwoLists:
    rights:
      Catalog.Goods:
        Read:
          - {fields: [Price], restriction: WHERE Price < 1000}
          - {fields: [Code], restriction: WHERE Price > 10}
  SlipInFieldList:
    rights: {Catalog.Goods: {Read: [{fields: [Prise], restriction: WHERE FALSE}]}}
  Broken: {rights: {Catalog.Goods: {Read: WHERE Prise > 0}, Catalog.Firms: {Read: true}}}
  OpenGoods: {rights: {Catalog.Goods: {Read: WHERE TRUE}}}
  Prose: {rights: {Catalog.Goods: {Read: Forbidden}}}
  CallersAlias: {rights: {Catalog.Goods: {Read: WHERE Mine.Price > 0}}}
  CallersParameter: {rights: {Catalog.Goods: {Read: WHERE Price > &Least}}}
  Cycle: {rights: {Catalog.Goods: {Read: WHERE &Chicken}}}
  WithTotals: {rights: {Catalog.Goods: {Read: WHERE Ref IN (SELECT Ref FROM Catalog.Goods TOTALS BY Ref)}}}
  WithHierarchy: {rights: {Catalog.Goods: {Read: WHERE Ref IN HIERARCHY (SELECT Ref FROM Catalog.Goods)}}}
  WithSlice: {rights: {Catalog.Goods: {Read: WHERE Price IN (SELECT Rate FROM InformationRegister.Rates.SliceLast)}}}
  WithSection: {rights: {Catalog.Goods: {Read: WHERE Ref IN (SELECT Lines FROM Document.Order)}}}
  ByResource: {rights: {AccumulationRegister.Stock: {Read: WHERE Quantity > 0}}}
  BySide: {rights: {AccountingRegister.Ledger: {Read: WHERE CurrencyDr = "USD"}}}
  ByDimension: {rights: {AccumulationRegister.Stock: {Read: WHERE Firm.Predefined}}}

  Templates:
    templates:
      Above(Field, Field2): '#Field > #Field2'
      Nested: 'WHERE #Above("Price", "#Parameter(1)")'
      Cheap: Price < 10
      Loop: '#Loop'
      IsRead: '#CurrentAccessRightName = "Читання" AND #CurrentTableName = "довідник.goods"'
    rights:
      Catalog.Goods:
        Read: |
          // #Missing("in a comment") "
          #If &Mode = "nested" #Then #Nested("500")
          #ElsIf &Mode = "bare" #Then WHERE #Cheap
          #ElseIf &Mode = "hash" #Then WHERE Description = "no. ##1 // #2"
          #ElseIf &Mode = "names" AND #IsRead #Then WHERE Price = 5
          #ElseIf &Mode = "loop" #Then #Loop
          #ElseIf &Mode = "few" #Then WHERE #Above("Price")
          #ElseIf &Mode = "unknown" #Then #Nestd("1")
          #ElseIf &Mode = "prose" #Then Error: a 5" nail is no condition.
          #ElseIf &Mode = "comment" #Then WHERE #Above("Price", "1 // rest") AND FALSE
          #ElseIf &Mode = "lazy" OR &Mode = TRUE OR StrContains("a" + &Mode, "AB") #Then
            #якщо FALSE AND &Unset #тоді #Missing #інакше WHERE Price = 40 #кінецьякщо
          #ElseIf &Mode = "unset" #Then #If &Unset #Then #EndIf
          #ElseIf &Mode = "string" #Then #If &Mode #Then #EndIf
          #EndIf
  Unclosed: {rights: {Catalog.Goods: {Read: '#If FALSE #Then WHERE FALSE'}}}
