infobase: backup.dt
cases:
  - name: the storekeeper sees the posted orders of the main warehouse
    user: Комірник
    query: SELECT ALLOWED Number FROM Document.Замовлення ORDER BY Number
    rows: [["000000121"], ["000000122"]]
  - name: the manager sees no order of a blocked customer
    user: Менеджер
    query: SELECT ALLOWED Number FROM Document.Замовлення ORDER BY Number
    rows: [["000000121"], ["000000123"], ["000000124"]]
