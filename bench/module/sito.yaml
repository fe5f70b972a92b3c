# Restricts the benchmark's documents with the ready-made access groups. Its tables have the names that they have in the
# library's demo, so the same SQL reads both.
name: Module
language: ru

accessGroups:
  kinds:
    Organizations: Catalog._ДемоОрганизации
    Stores: Catalog._ДемоМестаХранения

catalogs:
  _ДемоОрганизации: {}
  _ДемоМестаХранения: {hierarchy: folders}

documents:
  _ДемоПоступлениеТоваров:
    attributes:
      Организация: Catalog._ДемоОрганизации
      МестоХранения: Catalog._ДемоМестаХранения

roles:
  Reader:
    rights:
      Catalog._ДемоОрганизации: {Read: true}
      Catalog._ДемоМестаХранения: {Read: true}
      Document._ДемоПоступлениеТоваров: {Read: true}
