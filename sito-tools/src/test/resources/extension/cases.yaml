# For ssl-demo with ssl-demo-extension. The expected values are model-derived from what the access group means.
data: [data.yaml]
cases:
  - name: an adopted role reads the extension's register through the base's template
    user: clerk
    steps:
      - query: SELECT ALLOWED Партнер FROM InformationRegister._ДемоСегментыПартнеровРасширение
        rows: [[{Catalog._ДемоПартнеры: ours}]]
      - query: SELECT Партнер FROM InformationRegister._ДемоСегментыПартнеровРасширение
        denied: true
  - name: that role cannot write it
    user: clerk
    write: {InformationRegister._ДемоСегментыПартнеровРасширение: {Партнер: ours, Сегмент: second}}
    denied: true
  - name: another adopted role writes only what its restriction allows
    user: clerk
    roles: [_ДемоДобавлениеИзменениеНСИ]
    steps:
      - write: {InformationRegister._ДемоСегментыПартнеровРасширение: {Партнер: ours, Сегмент: second}}
      - write: {InformationRegister._ДемоСегментыПартнеровРасширение: {Партнер: theirs, Сегмент: second}}
        denied: true
      - query: SELECT ALLOWED Партнер FROM InformationRegister._ДемоСегментыПартнеровРасширение
        rows: [[{Catalog._ДемоПартнеры: ours}], [{Catalog._ДемоПартнеры: ours}]]
  - name: the extension's own role restricts a register of the base
    user: clerk
    roles: [_ДемоДобавлениеИзменениеЗаведующихМестамиХраненияРасширение]
    steps:
      - query: SELECT ALLOWED Комментарий FROM InformationRegister._ДемоЗаведующиеМестамиХранения
        rows: [[near]]
      - write: {InformationRegister._ДемоЗаведующиеМестамиХранения: {Period: 2024-02-01, МестоХранения: near}}
      - write: {InformationRegister._ДемоЗаведующиеМестамиХранения: {Period: 2024-02-01, МестоХранения: far}}
        denied: true
  - name: an adopted role keeps the base's rights and restrictions
    user: user1
    query: SELECT ALLOWED COUNT(*) FROM Document._ДемоПоступлениеТоваров
    rows: [[15]]
  - name: a role that the extension has not given the register has no right to it
    user: clerk
    roles: [_ДемоЧтениеПеремещенийТоваров]
    query: SELECT ALLOWED Партнер FROM InformationRegister._ДемоСегментыПартнеровРасширение
    denied: true
  - name: the extension adds an attribute and a value of an enumeration
    privileged: true
    steps:
      - query: SELECT _ДемоКлючСинхронизации FROM Catalog._ДемоНоменклатура
        rows: []
      - query: SELECT VALUE(Enum._ДемоЮридическоеФизическоеЛицо._ДемоИндивидуальныйПредпринимательРасширение)
        rows: [[_ДемоИндивидуальныйПредпринимательРасширение]]
