# The configuration of the databases beside it. None of these files may change: they stand for what a release has stored.
language: uk
accessGroups:
  kinds: {Фірми: Catalog.Фірми}
closingDates: {}
enums:
  Стани: [Новий, Закритий]
constants:
  Гасло: String
catalogs:
  Фірми:
    hierarchy: folders
    predefined: [Своя]
documents:
  НакладнаЗНазвоюЩоНеВміщаєтьсяВІм'яТаблиці:
    attributes:
      Фірма: Catalog.Фірми
      Стан: Enum.Стани
      Будьщо: [Catalog.Фірми, String, Number, Date, Boolean, UUID, ValueStorage]
    tabularSections:
      Рядки: {Сума: "Number(15,2)"}
    registerRecords: [AccumulationRegister.Борги]
informationRegisters:
  Курси: {periodicity: day, dimensions: {Валюта: String(3)}, resources: {Курс: "Number(10,4)"}}
accumulationRegisters:
  Борги: {dimensions: {Фірма: Catalog.Фірми}, resources: {Сума: "Number(15,2)"}}
sessionParameters:
  Валюти: List
roles:
  Адміністратор: {setForNewObjects: true}
  Працівник:
    rights:
      Catalog.Фірми: {Read: true}
      InformationRegister.Курси: {Read: WHERE Валюта IN (&Валюти)}
