users:
  admin: {roles: [ПовніПрава]}
  storekeeper: {roles: [Комірник]}
  seller: {roles: [Продавець]}
  newcomer: {roles: [Комірник]}

Constant.Націнка: 12.5
Constant.SitoRestrictAccess: true
Constant.SitoRestrictByОрганізації: true
Constant.SitoRestrictByКонтрагенти: true

Catalog.SitoUserGroups:
  - Description: Склад заводу
    Members: [{User: storekeeper}]
    Kinds: [{Kind: Організації}]
    Values: [{Value: {Catalog.Організації: dairy}, Read: true, Write: true}]
  - Description: Продажі
    Members: [{User: seller}]
    Kinds: [{Kind: Контрагенти}]
    Values: [{Value: {Catalog.ГрупиКонтрагентів: buyers}, Read: true}]

InformationRegister.SitoClosingDates:
  - {Date: 2024-01-31}

Catalog.Організації:
  - {Ref: dairy, Code: "1", Description: Молочний завод}
  - {Ref: holding, Code: "2", Description: Керуюча компанія}

Catalog.ГрупиКонтрагентів:
  - {Ref: buyers, Code: "1", Description: Покупці}
  - {Ref: suppliers, Code: "2", Description: Постачальники}

Catalog.Контрагенти:
  - {Ref: alfa, Code: "1", Description: Альфа, ГрупаДоступу: buyers}
  - {Ref: beta, Code: "2", Description: Бета, ГрупаДоступу: suppliers}
  - {Ref: gamma, Code: "3", Description: Гама, ГрупаДоступу: buyers}
  - {Ref: delta, Code: "4", Description: Дельта}

Catalog.Номенклатура:
  - {Ref: food, Code: "1", Description: Продукти, IsFolder: true}
  - {Ref: milk, Code: "2", Description: Молоко, Parent: food, Ціна: 40, Одиниця: Літр}
  - {Ref: cheese, Code: "3", Description: Сир, Parent: food, Ціна: 600, Одиниця: Кілограм}
  - {Ref: butter, Code: "4", Description: Масло, Parent: food, Ціна: 500, Одиниця: Кілограм}
  - {Ref: fridge, Code: "5", Description: Холодильник, Ціна: 9000, Одиниця: Штука}
  - {Ref: crate, Code: "6", Description: Ящик, Ціна: 85.5, Одиниця: Штука}

Document.Накладна:
  - {Ref: d1, Number: "001", Date: 2024-01-15, Організація: dairy, Контрагент: alfa, Сума: 400, Товари: [{Номенклатура: milk, Кількість: 10}]}
  - {Ref: d2, Number: "002", Date: 2024-02-20, Організація: holding, Контрагент: beta, Сума: 1200, Товари: [{Номенклатура: cheese, Кількість: 2}]}
  - {Ref: d3, Number: "003", Date: 2024-03-10, Організація: dairy, Контрагент: gamma, Сума: 9160,
     Товари: [{Номенклатура: fridge, Кількість: 1}, {Номенклатура: milk, Кількість: 4}]}
  - {Ref: d4, Number: "004", Date: 2024-04-02, Організація: holding, Контрагент: alfa, Сума: 855, Товари: [{Номенклатура: crate, Кількість: 10}]}
  - {Ref: d5, Number: "005", Date: 2024-05-20, Організація: dairy, Контрагент: beta, Сума: 1500, Товари: [{Номенклатура: butter, Кількість: 3}]}
  - {Ref: d6, Number: "006", Date: 2024-07-01, Організація: holding, Контрагент: delta, Сума: 18000, Товари: [{Номенклатура: fridge, Кількість: 2}]}

InformationRegister.Ціни:
  - {Period: 2024-01-01, Номенклатура: milk, Ціна: 40}
  - {Period: 2024-01-01, Номенклатура: cheese, Ціна: 550}
  - {Period: 2024-06-01, Номенклатура: cheese, Ціна: 600}
