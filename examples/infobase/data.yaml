# The users and records of backup.dt.
users:
  Адміністратор: {roles: [ПовніПрава]}
  Комірник: {roles: [Відвантаження]}
  Менеджер: {roles: [Продажі]}

Catalog.Склади:
  - {Ref: lviv, Code: "2", Description: Львівський склад}
Catalog.Контрагенти:
  - {Ref: alfa, Code: "1", Description: Альфа}
  - {Ref: beta, Code: "2", Description: Бета}
Catalog.Товари:
  - {Ref: flour, Code: "1", Description: Борошно}
InformationRegister.ЗаблокованіКонтрагенти:
  - {Контрагент: beta}
Document.Замовлення:
  - {Ref: o121, Number: "000000121", Date: 2024-03-11, Posted: true, Склад: Основний, Контрагент: alfa, Сума: 1200, Товари: [{Товар: flour, Кількість: 40}]}
  - {Ref: o122, Number: "000000122", Date: 2024-03-12, Posted: true, Склад: Основний, Контрагент: beta, Сума: 300, Товари: [{Товар: flour, Кількість: 10}]}
  - {Ref: o123, Number: "000000123", Date: 2024-03-13, Posted: true, Склад: lviv, Контрагент: alfa, Сума: 750, Товари: [{Товар: flour, Кількість: 25}]}
  - {Ref: o124, Number: "000000124", Date: 2024-03-14, Склад: Основний, Контрагент: alfa, Сума: 90, Товари: [{Товар: flour, Кількість: 3}]}
