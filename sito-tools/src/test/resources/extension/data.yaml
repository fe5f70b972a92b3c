# Laid over the shared data of ssl-demo. The clerk's one access group allows one store and one group of partners.
parameters:
  ТаблицыРасширенийСОграничениемДоступа: "|РегистрСведений._ДемоСегментыПартнеровРасширение;"
users:
  clerk:
    roles: [_ДемоЧтениеНСИ]
    parameters:
      АвторизованныйПользователь: {Catalog.Пользователи: clerk}
      ТекущийПользователь: clerk
Catalog.Пользователи: [{Ref: clerk, Description: clerk}]
Catalog._ДемоМестаХранения: [{Ref: near, Description: near}, {Ref: far, Description: far}]
Catalog._ДемоПартнеры:
  - {Ref: ours, Description: ours, ГруппаДоступа: allowed}
  - {Ref: theirs, Description: theirs, ГруппаДоступа: forbidden}
Catalog.ИдентификаторыОбъектовМетаданных:
  - {Ref: keepers, ПолноеИмя: РегистрСведений._ДемоЗаведующиеМестамиХранения}
Catalog.ИдентификаторыОбъектовРасширений:
  - {Ref: segments, ПолноеИмя: РегистрСведений._ДемоСегментыПартнеровРасширение}
Catalog.ГруппыДоступа:
  - {Ref: clerks, Пользователи: [{Пользователь: {Catalog.Пользователи: clerk}}]}
InformationRegister.СоставыГруппПользователей:
  - {ГруппаПользователей: {Catalog.Пользователи: clerk}, Пользователь: {Catalog.Пользователи: clerk}, Используется: true}
InformationRegister.ТаблицыГруппДоступа:
  - {Таблица: {Catalog.ИдентификаторыОбъектовМетаданных: keepers}, ГруппаДоступа: clerks, ПравоИзменение: true}
  - {Таблица: {Catalog.ИдентификаторыОбъектовРасширений: segments}, ГруппаДоступа: clerks, ПравоИзменение: true}
InformationRegister.ЗначенияГруппДоступа:
  - {ГруппаДоступа: clerks, ЗначениеДоступа: {Catalog._ДемоМестаХранения: near}}
  - {ГруппаДоступа: clerks, ЗначениеДоступа: {Catalog._ДемоГруппыДоступаПартнеров: allowed}}
InformationRegister.ЗначенияГруппДоступаПоУмолчанию:
  - {ГруппаДоступа: clerks, ТипЗначенийДоступа: {Catalog._ДемоМестаХранения: ""}, ВсеРазрешены: false}
  - {ГруппаДоступа: clerks, ТипЗначенийДоступа: {Catalog._ДемоПартнеры: ""}, ВсеРазрешены: false}
InformationRegister.ГруппыЗначенийДоступа:
  - {ЗначениеДоступа: {Catalog._ДемоПартнеры: ours}, ГруппаЗначенийДоступа: {Catalog._ДемоГруппыДоступаПартнеров: allowed}}
  - {ЗначениеДоступа: {Catalog._ДемоПартнеры: theirs}, ГруппаЗначенийДоступа: {Catalog._ДемоГруппыДоступаПартнеров: forbidden}}
InformationRegister._ДемоСегментыПартнеровРасширение:
  - {Партнер: ours, Сегмент: first}
  - {Партнер: theirs, Сегмент: first}
InformationRegister._ДемоЗаведующиеМестамиХранения:
  - {Period: 2024-01-01, МестоХранения: near, Комментарий: near}
  - {Period: 2024-01-01, МестоХранения: far, Комментарий: far}
