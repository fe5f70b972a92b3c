# The configuration of backup.dt. That file was made by Sito's own test writer from this folder, and not by the 1C platform.
name: Склад
language: ru

catalogs:
  Склади:
    predefined:
      Основний: {Code: "1", Description: Основний склад}
  Контрагенти: {}
  Товари: {}

documents:
  Замовлення:
    number: String(9)
    attributes:
      Склад: Catalog.Склади
      Контрагент: Catalog.Контрагенти
      Сума: Number(15,2)
    tabularSections:
      Товари: {Товар: Catalog.Товари, Кількість: "Number(15,3)"}

informationRegisters:
  ЗаблокованіКонтрагенти:
    dimensions: {Контрагент: Catalog.Контрагенти}

roles:
  ПовніПрава: {setForNewObjects: true}
  Відвантаження:
    rights:
      Catalog.Склади: {Read: true}
      Catalog.Контрагенти: {Read: true}
      Catalog.Товари: {Read: true}
      Document.Замовлення:
        Read: ГДЕ Проведен И Склад = ЗНАЧЕНИЕ(Справочник.Склади.Основний)
  Продажі:
    rights:
      Catalog.Контрагенти: {Read: true}
      Document.Замовлення:
        Read: |
          Замовлення ГДЕ НЕ Замовлення.Контрагент В
            (ВЫБРАТЬ Контрагент ИЗ РегистрСведений.ЗаблокованіКонтрагенти)
