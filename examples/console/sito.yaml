# The company that "sito serve --demo" opens. Its roles have the interactive rights that the console asks for.
name: Молочна компанія
language: uk

accessGroups:
  kinds:
    Організації: Catalog.Організації
    Контрагенти: {catalog: Catalog.Контрагенти, through: ГрупаДоступу}
closingDates:
  organizations: Catalog.Організації

enums:
  ОдиниціВиміру: [Штука, Кілограм, Літр]

constants:
  Націнка: Number(5,2)

catalogs:
  Організації: {}
  ГрупиКонтрагентів: {}
  Контрагенти:
    attributes: {ГрупаДоступу: Catalog.ГрупиКонтрагентів, Телефон: String(20)}
  Номенклатура:
    hierarchy: folders
    attributes:
      Ціна: Number(15,2)
      Одиниця: Enum.ОдиниціВиміру

documents:
  Накладна:
    attributes:
      Організація: Catalog.Організації
      Контрагент: Catalog.Контрагенти
      Сума: Number(15,2)
    tabularSections:
      Товари:
        Номенклатура: Catalog.Номенклатура
        Кількість: Number(15,3)
    registerRecords: [AccumulationRegister.Запаси]

informationRegisters:
  Ціни:
    periodicity: day
    dimensions: {Номенклатура: Catalog.Номенклатура}
    resources: {Ціна: "Number(15,2)"}

accumulationRegisters:
  Запаси:
    dimensions: {Організація: Catalog.Організації, Номенклатура: Catalog.Номенклатура}
    resources: {Кількість: "Number(15,3)"}

roles:
  ПовніПрава:
    setForNewObjects: true

  Комірник:
    rights:
      Catalog.Організації: {Read: true, View: true}
      Catalog.Контрагенти: {Read: true, View: true}
      Catalog.Номенклатура:
        Read: ДЕ ЦеГрупа АБО Ціна < 5000
        View: true
      Document.Накладна:
        Read: true
        Insert: true
        Update: ДЕ Сума <= 10000
        Posting: true
        UndoPosting: true
        View: true
        Edit: true
        InteractiveInsert: true
        InteractivePosting: true
        InteractiveUndoPosting: true
      AccumulationRegister.Запаси: {Read: true, Update: true, View: true}

  Продавець:
    templates:
      Від(Межа): |
        ДЕ Ціна >= #Межа
    rights:
      Configuration: {InteractiveOpenExtReports: true}
      Catalog.Організації: {Read: true, View: true}
      Catalog.ГрупиКонтрагентів: {Read: true, View: true}
      Catalog.Контрагенти: {Read: true, View: true}
      Catalog.Номенклатура:
        Read: true
        View: true
      Document.Накладна: {Read: true, View: true}
      InformationRegister.Ціни:
        Read: '#Від("100")'
        View: true
