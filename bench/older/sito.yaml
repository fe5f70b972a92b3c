# Restricts the benchmark's documents in the manner of older configurations. Its tables have the names that they have in
# the library's demo, so the same SQL reads both.
name: Older
language: ru

enums:
  Kinds: [Organization, Store]

catalogs:
  Пользователи: {}
  ГруппыДоступа: {}
  _ДемоОрганизации: {}
  _ДемоМестаХранения: {}

documents:
  _ДемоПоступлениеТоваров:
    attributes:
      Организация: Catalog._ДемоОрганизации
      МестоХранения: Catalog._ДемоМестаХранения

informationRegisters:
  Members:
    dimensions: {User: Catalog.Пользователи, Team: Catalog.ГруппыДоступа}
  RestrictedKinds:
    dimensions: {Team: Catalog.ГруппыДоступа, Kind: Enum.Kinds}
  Grants:
    dimensions:
      Team: Catalog.ГруппыДоступа
      Kind: Enum.Kinds
      Object: [Catalog._ДемоОрганизации, Catalog._ДемоМестаХранения]

sessionParameters:
  User: Catalog.Пользователи
  Restricting: Boolean

roles:
  Reader:
    rights:
      Catalog._ДемоОрганизации: {Read: true}
      Catalog._ДемоМестаХранения: {Read: true}
      Document._ДемоПоступлениеТоваров:
        Read: |
          T FROM #CurrentTable AS T
          LEFT JOIN (SELECT DISTINCT M.Team AS Team FROM InformationRegister.Members AS M WHERE M.User = &User) AS Teams
            ON TRUE
          WHERE NOT &Restricting
            OR NOT Teams.Team IS NULL AND NOT 1 IN (
              SELECT TOP 1 1 FROM InformationRegister.RestrictedKinds AS K
              LEFT JOIN InformationRegister.Grants AS G
                ON G.Team = K.Team AND G.Kind = K.Kind AND G.Object = CASE
                  WHEN K.Kind = VALUE(Enum.Kinds.Organization) THEN T.Организация
                  WHEN K.Kind = VALUE(Enum.Kinds.Store) THEN T.МестоХранения
                END
              WHERE K.Team = Teams.Team AND G.Object IS NULL)
