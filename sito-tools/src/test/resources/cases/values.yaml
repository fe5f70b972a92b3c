# Values, operators and functions.
config: .
data: [data.yaml]
cases:
  - name: NULL, Undefined, an empty reference and the empty date all differ
    privileged: true
    steps:
      - query: SELECT NULL = UNDEFINED, UNDEFINED = UNDEFINED, UNDEFINED = VALUE(Catalog.Firms.EmptyRef), DATETIME(1, 1, 1) = UNDEFINED, UNDEFINED IS NULL
        rows: [[null, true, false, false, false]]
      - query: SELECT Number, Party FROM Document.Order WHERE Number BETWEEN "3" AND "5"
        rows: [["3", Undefined], ["4", ""], ["5", <Object not found>]]
  - name: values of different types are unequal
    privileged: true
    steps:
      - query: SELECT 1 = "1", TRUE <> 1, VALUE(Catalog.Firms.EmptyRef) = VALUE(Catalog.People.EmptyRef)
        rows: [[false, true, false]]
      - query: SELECT Number FROM Document.Order WHERE Note = 7 OR Note = "TEXT"
        rows: [["1"], ["2"]]
  - name: NULL of one type is not unequal to a value of several
    privileged: true
    query: SELECT COUNT(*) FROM Catalog.Goods AS G, Document.Order AS O WHERE G.IsFolder AND NOT G.Price = O.Note
    rows: [[0]]
  - name: types sort in their order, and the empty reference first in its own
    privileged: true
    steps:
      - query: SELECT Number FROM Document.Order ORDER BY Note
        rows: [["6"], ["5"], ["2"], ["3"], ["1"], ["4"]]
      - query: SELECT MIN(Note), MAX(Note), MIN(CAST(Party AS Catalog.Firms)), COUNT(DISTINCT Party) FROM Document.Order
        rows: [[Undefined, Zeta, "", 5]]
      - query: SELECT MIN(Token), MAX(Token), MIN(Posted), MAX(Number = "1") FROM Document.Order WHERE Сумма > 0
        rows: [[0fffffff-0000-0000-0000-000000000002, ffffffff-0000-0000-0000-000000000001, false, true]]
      - query: SELECT TOP 2 Price FROM Catalog.Goods ORDER BY Price
        rows: [[null], [0]]
      - query: SELECT TOP 1 Price FROM Catalog.Goods ORDER BY Price DESC
        rows: [[2000]]
  - name: strings compare without case or trailing spaces, and sort by the alphabet
    privileged: true
    steps:
      - query: SELECT Code FROM Catalog.Goods WHERE Description IN ("СОК", "сІль ", "x", "y", "ЁЛКА")
        rows: [["002"], ["003"], ["005"]]
      - query: SELECT Code FROM Catalog.Goods ORDER BY Description
        rows: [["006"], ["005"], ["001"], ["004"], ["002"], ["003"]]
      - query: SELECT MIN(Description), MAX(Description), " a" = "a" FROM Catalog.Goods WHERE Price < 1000
        rows: [[Ёлка, "сок  ", false]]
      - query: SELECT DISTINCT Region FROM Catalog.Firms
        rows: [[West], [east]]
  - name: LIKE
    privileged: true
    steps:
      - query: SELECT "Молоко" LIKE "мол%", "Молоко" LIKE "_олок_", "Молоко" LIKE "[к-н]%", "Молоко" LIKE "[^м]%", "Молоко" NOT LIKE "мол", NULL LIKE "%"
        rows: [[true, true, true, false, true, null]]
      - query: SELECT "5%" LIKE "5!%" ESCAPE "!", "55" LIKE "5!%" ESCAPE "!", "a\b" LIKE "a\b", "a_" LIKE "a[_]", "ab" LIKE "a[_]", "[x" LIKE "\[[x]" ESCAPE "\"
        rows: [[true, false, true, true, false, true]]
      - query: SELECT "a.c" LIKE "[a].c", "abc" LIKE "[a].c", "a(+" LIKE "[a](+", "[" LIKE "[", "&" LIKE "[a&&b]", "^" LIKE "[a^]", "a|b" LIKE "[a]|b"
        rows: [[true, false, true, true, true, true, true]]
      - query: SELECT Code FROM Catalog.Goods WHERE Description LIKE "%" + &Part + "%"
        arguments: {Part: ІЛ}
        rows: [["002"]]
      - query: SELECT "a" LIKE "[z-a]"
        error: runs backwards
  - name: in a set of LIKE, a dash outside a range is itself
    privileged: true
    steps:
      - query: SELECT "b" LIKE "[a-c-e]%", "d" LIKE "[a-c-e]%", "-" LIKE "[a-c-e]", "e" LIKE "[a-c-e]", "f" LIKE "[a-c-e-g]", "-" LIKE "[a-]", "." LIKE "[--/]"
        rows: [[true, false, true, true, true, true, true]]
      - query: SELECT X, X LIKE P FROM (SELECT "d" AS X, "[a-c-e]%" AS P UNION ALL SELECT "-", "[a-c-e]" UNION ALL SELECT "b", "[^a-c]") AS T
        rows: [[d, false], ["-", true], [b, false]]
  - name: LIKE with several gaps
    privileged: true
    steps:
      - query: SELECT "abcabd" LIKE "%a%b%d", "abab" LIKE "%a%b", "abcabd" LIKE "a%c%b", "a%b" LIKE "%a%!%%b" ESCAPE "!", "a.*x.*b" LIKE "%.*%.*b"
        rows: [[true, true, false, true, true]]
      - query: SELECT "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" LIKE "%a%a%a%a%a%a%a%a%a%a%a%a%a%a%a%a%a%a%a%a%b"
        rows: [[false]]
  - name: positions and lengths may be of any size
    privileged: true
    query: SELECT SUBSTRING("abc", 2, 2147483647), SUBSTRING("abc", 2147483648, 1), LEFT("abc", 99999999999), RIGHT("abc", 99999999999), SUBSTRING(Code, 2, STRINGLENGTH(Code) * 9999999999) FROM Catalog.Goods WHERE Code = "002"
    rows: [[bc, "", abc, abc, "02"]]
  - name: STRREPLACE of an empty string changes nothing
    privileged: true
    query: SELECT STRREPLACE("abc", "", "x"), STRREPLACE("abc", "", NULL), STRREPLACE("a-b", "-", "$1")
    rows: [[abc, null, a$1b]]
  - name: what is too small to have a digit is zero, and what is too large is an error
    privileged: true
    steps:
      - query: SELECT POW(0.5, 2000), POW(2, -2000), POW(-0.5, 2001), POW(0, 5), POW(0, 0), POW(2, 10), POW(0.1, 32)
        rows: [[0, 0, 0, 0, 1, 1024, 0.00000000000000000000000000000001]]
      - query: SELECT SIN(X * X * X * X * X * X * X * X * X * X * X), 0.00000003 / (X * 0.000000123456789) FROM (SELECT 0.00000000000000000000000000000003 AS X) AS T
        rows: [[0, 8100000073710000670761006103925.155545718915466]]
      - query: SELECT POW(2, 2000)
        error: out of range
      - query: SELECT POW(0, -5)
        error: out of range
  - name: a date may pass the year 1 on its way, through a year 0
    privileged: true
    steps:
      - query: SELECT YEAR(DATEADD(DATETIME(1, 1, 1), DAY, -1)), YEAR(DATEADD(DATETIME(1, 1, 1), YEAR, -5)), DATEDIFF(DATEADD(DATETIME(1, 1, 1), DAY, -400), DATETIME(1, 1, 1), MONTH), WEEK(DATEADD(DATETIME(1, 1, 1), DAY, -1))
        rows: [[0, -4, 14, 53]]
      - query: SELECT STRING(DATEADD(DATETIME(4, 2, 29), YEAR, -4)), DATEADD(DATETIME(1, 1, 1), SECOND, 63839999999), DATEADD(DATETIME(2000, 1, 31), MONTH, 25.9)
        rows: [["29.02.0000 00:00:00", 2024-01-04T21:19:59, 2002-02-28]]
      - query: SELECT YEAR(DATEADD(DATETIME(2000, 1, 1), YEAR, -8000))
        error: out of range
      - query: SELECT YEAR(DATEADD(DATETIME(2000, 1, 1), SECOND, 100000000000000000000))
        error: out of range
      - query: SELECT STRINGLENGTH(STRING(DATEADD(DATETIME(1, 1, 1), DAY, -1)))
        error: out of range
  - name: a LIKE pattern can come from a field
    privileged: true
    query: SELECT Description, Description LIKE Pattern ESCAPE "!" FROM Catalog.People
    rows: [[Ann, true], [Bob, false], ["Eve (50%)", true]]
  - name: numbers are exact, and division is not whole
    privileged: true
    steps:
      - query: SELECT 0.1 + 0.2, 7 / 2, 1 / 3, -2 / 3, 2 + 3 * -4, - (1 - 3), 99999999999999999999 * 99999999999999999
        rows: [[0.3, 3.5, 0.3333333333333333, -0.6666666666666667, -10, 2, 9999999999999999899900000000000000001]]
      - query: SELECT COUNT(*) / 4, AVG(Price), SUM(Price), COUNT(Price) FROM Catalog.Goods
        rows: [[1.5, 529.1, 2645.5, 5]]
      - query: SELECT COUNT(*), SUM(Price), AVG(Price), MAX(Description) FROM Catalog.Goods WHERE FALSE
        rows: [[0, null, null, null]]
      - query: SELECT &A * &A
        arguments: {A: 0.001}
        rows: [[0.000001]]
      - query: SELECT 1 / Rate FROM Catalog.Firms
        error: Division by zero
  - name: CAST picks a type, rounds and cuts
    privileged: true
    steps:
      - query: SELECT CAST(2.5 AS NUMBER(5)), CAST(-1.255 AS NUMBER(5, 2)), CAST("Молоко" AS STRING(3)), CAST(NULL AS DATE)
        rows: [[3, -1.26, Мол, null]]
      - query: SELECT CAST(Note AS NUMBER) + 1, CAST(Party AS Catalog.People).Firm.Description FROM Document.Order WHERE Сумма > 0
        rows: [[null, null], [8, Acme]]
      - query: SELECT CAST(1000 AS NUMBER(3))
        error: out of range
      - query: SELECT CAST(1 AS STRING(5))
        error: cannot turn Number into String
  - name: CASE and ISNULL may mix types
    privileged: true
    steps:
      - query: SELECT CASE WHEN Price > 100 THEN "dear" WHEN Price > 0 THEN Price END, ISNULL(Price, Ref) FROM Catalog.Goods WHERE Code < "005"
        rows: [[null, Їжа], [5, 5], [40, 40], [dear, 600.5]]
      - query: SELECT CASE Status WHEN VALUE(Enum.Status.Open) THEN 1 ELSE 0 END FROM Document.Order WHERE Number IN ("1", "3")
        rows: [[1], [0]]
  - name: types as values
    privileged: true
    steps:
      - query: SELECT Number FROM Document.Order WHERE VALUETYPE(Note) IN (TYPE(Date), TYPE(Catalog.Firms), TYPE(UNDEFINED))
        rows: [["3"], ["4"], ["6"]]
      - query: SELECT VALUETYPE(Party) AS T, COUNT(*) FROM Document.Order GROUP BY VALUETYPE(Party)
        rows: [[Catalog.Firms, 3], [Catalog.People, 1], [Undefined, 2]]
      - query: SELECT VALUETYPE(Price), VALUETYPE(Price) <> TYPE(String) FROM Catalog.Goods WHERE IsFolder
        rows: [[null, null]]
  - name: NOT binds looser than a comparison
    privileged: true
    query: SELECT NOT 1 = 2, NOT TRUE AND FALSE, NOT 1 IN (2, NULL), 1 NOT BETWEEN 2 AND 3, 1 IS NOT NULL
    rows: [[true, false, null, true, true]]
  - name: strings are joined and cut
    privileged: true
    query: SELECT "a""b" + "c", SUBSTRING("Молоко", 2, 3), SUBSTRING("abc", 0, 2), SUBSTRING("abc", 2, -1), SUBSTRING("abc", 5, 1), "a" + NULL
    rows: [['a"bc', оло, ab, "", "", null]]
  - name: parts of a date
    privileged: true
    steps:
      - query: SELECT YEAR(Born), QUARTER(Born), MONTH(Born), DAYOFYEAR(Born), DAY(Born), WEEK(Born), WEEKDAY(Born), HOUR(Born), MINUTE(Born), SECOND(Born) FROM Catalog.People
        rows: [[2000, 1, 2, 60, 29, 10, 2, 13, 45, 59], [2023, 1, 1, 1, 1, 1, 7, 0, 0, 0], [1, 1, 1, 1, 1, 1, 1, 0, 0, 0]]
      - query: SELECT WEEK(DATETIME(2023, 1, 2)), WEEK(DATETIME(2024, 12, 31))
        rows: [[2, 53]]
  - name: beginnings and ends of periods
    privileged: true
    steps:
      - query: SELECT BEGINOFPERIOD(&D, MINUTE), BEGINOFPERIOD(&D, HOUR), BEGINOFPERIOD(&D, DAY), BEGINOFPERIOD(&D, WEEK), BEGINOFPERIOD(&D, TENDAYS)
        arguments: {D: 2024-08-31T13:45:59}
        rows: [[2024-08-31T13:45:00, 2024-08-31T13:00:00, 2024-08-31, 2024-08-26, 2024-08-21]]
      - query: SELECT BEGINOFPERIOD(&D, MONTH), BEGINOFPERIOD(&D, QUARTER), BEGINOFPERIOD(&D, HALFYEAR), BEGINOFPERIOD(&D, YEAR)
        arguments: {D: 2024-12-31}
        rows: [[2024-12-01, 2024-10-01, 2024-07-01, 2024-01-01]]
      - query: SELECT ENDOFPERIOD(&D, DAY), ENDOFPERIOD(&D, WEEK), ENDOFPERIOD(&D, TENDAYS), ENDOFPERIOD(&D, MONTH), ENDOFPERIOD(&D, HALFYEAR)
        arguments: {D: 2024-02-22}
        rows: [[2024-02-22T23:59:59, 2024-02-25T23:59:59, 2024-02-29T23:59:59, 2024-02-29T23:59:59, 2024-06-30T23:59:59]]
      - query: SELECT ENDOFPERIOD(DATETIME(2024, 1, 10), TENDAYS), ENDOFPERIOD(DATETIME(9999, 1, 1), YEAR), BEGINOFPERIOD(DATETIME(1582, 10, 10), MONTH)
        rows: [[2024-01-10T23:59:59, 9999-12-31T23:59:59, 1582-10-01]]
  - name: DATEADD
    privileged: true
    steps:
      - query: SELECT DATEADD(Date, MONTH, 1), DATEADD(Date, DAY, -31), DATEADD(Date, QUARTER, 1.9), DATEADD(Date, HOUR, Сумма), DATEADD(Date, YEAR, NULL) FROM Document.Order WHERE Number = "1"
        rows: [[2024-02-29T10:00:00, 2023-12-31T10:00:00, 2024-04-30T10:00:00, 2024-02-04T14:00:00, null]]
      - query: SELECT DATEADD(DATETIME(1, 1, 1), SECOND, 63839664000)
        rows: [[2024-01-01]]
  - name: DATEDIFF counts the boundaries crossed
    privileged: true
    steps:
      - query: SELECT DATEDIFF(&A, &B, SECOND), DATEDIFF(&A, &B, MINUTE), DATEDIFF(&A, &B, HOUR), DATEDIFF(&A, &B, DAY), DATEDIFF(&A, &B, MONTH), DATEDIFF(&A, &B, QUARTER), DATEDIFF(&B, &A, YEAR)
        arguments: {A: 2024-12-31T23:59:59, B: 2025-01-01}
        rows: [[1, 1, 1, 1, 1, 1, -1]]
      - query: SELECT DATEDIFF(DATETIME(1, 1, 1), DATETIME(2024, 1, 1), SECOND), DATEDIFF(DATETIME(1, 1, 1, 23, 0, 0), DATETIME(1, 1, 2), DAY)
        rows: [[63839664000, 1]]
  - name: a list parameter may hold several types, NULL, or nothing
    privileged: true
    steps:
      - query: SELECT Number FROM Document.Order WHERE Note IN (&L)
        arguments: {L: [7, TEXT, 2020-05-05, {Catalog.Firms: zeta}, {Undefined: ""}]}
        rows: [["1"], ["2"], ["3"], ["4"], ["6"]]
      - query: SELECT 1 IN (&Empty), 1 IN (&WithNull), 1 IN (&One), 1.5 IN (&Many), TRUE IN (&Many), &Null IS NULL
        arguments: {Empty: [], WithNull: [2, null], One: 1, Many: [1.5, 2, true], "Null": null}
        rows: [[false, null, true, true, true, true]]
  - name: the same text runs again with other values and other types
    privileged: true
    steps:
      - query: SELECT &A = 1, "ab" LIKE &P
        arguments: {A: 1, P: a%}
        rows: [[true, true]]
      - query: SELECT &A = 1, "ab" LIKE &P
        arguments: {A: 2, P: b%}
        rows: [[false, false]]
      - query: SELECT &A = 1, "ab" LIKE &P
        arguments: {A: "1", P: a%}
        rows: [[false, true]]
  - name: text stays text
    privileged: true
    query: SELECT &T, "'; DROP TABLE x; -- ?1 {0}"
    arguments: {T: "\\'); --"}
    rows: [["\\'); --", "'; DROP TABLE x; -- ?1 {0}"]]
