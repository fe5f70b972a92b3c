package dev.sito.property;

import java.util.List;

/** Queries with what the evaluator does not know. They serve the tests that compare the engine with itself, and each has a full order. */
final class FixedQueries {
    static final List<String> ALL = List.of(
            "SELECT ALLOWED Ref, PRESENTATION(Org), REFPRESENTATION(Basis), STRING(Item), Item.Presentation FROM Document.Sale ORDER BY Ref",
            "SELECT ALLOWED Ref, Lines.(LineNumber, Item, Item.Price, Quantity) FROM Document.Sale ORDER BY Ref",
            "SELECT ALLOWED Ref FROM Document.Sale WHERE Lines.Item.Price > 1 OR Lines.Quantity IS NULL ORDER BY Ref",
            "SELECT ALLOWED Ref, Parent, Price FROM Catalog.Item ORDER BY Ref HIERARCHY",
            "SELECT ALLOWED Item, Item.Price, Total FROM Document.Sale ORDER BY Ref TOTALS MAX(Total) BY Item ONLY HIERARCHY",
            "SELECT ALLOWED Period, Total FROM AccumulationRegister.Stock WHERE YEAR(Period) < 2030"
                    + " ORDER BY Period, Total TOTALS SUM(Total) BY Period PERIODS(MONTH)",
            "SELECT ALLOWED Org, Paid, GROUPEDBY(Org) AS G, AVG(DISTINCT Total) AS A FROM Document.Sale"
                    + " GROUP BY GROUPING SETS ((Org, Paid), (Paid)) ORDER BY Org, Paid, G",
            "SELECT ALLOWED Ref, PointInTime, VALUETYPE(Basis), UUID(Org), STOREDDATASIZE(Note) FROM Document.Sale ORDER BY PointInTime",
            "SELECT ALLOWED S.Ref FROM Document.Sale AS S WHERE (S.Org, S.Item) IN"
                    + " (SELECT T.Org, T.Item FROM InformationRegister.Tariff AS T) ORDER BY S.Ref",
            "SELECT ALLOWED S.Ref AS A, I.Ref AS B, O.Ref AS C FROM Document.Sale AS S LEFT JOIN Catalog.Item AS I"
                    + " INNER JOIN Catalog.Org AS O ON O.Ref = I.Maker ON I.Ref = S.Item ORDER BY A",
            "SELECT ALLOWED Org, Recorder, SecondPeriod, QuantityOpeningBalance, QuantityClosingBalance"
                    + " FROM AccumulationRegister.Stock.BalanceAndTurnovers(&Day, , Auto)"
                    + " ORDER BY Org, SecondPeriod, Recorder, QuantityOpeningBalance, QuantityClosingBalance",
            "SELECT ALLOWED Recorder, Period, TotalTurnover FROM AccumulationRegister.Stock.Turnovers(, , Recorder) ORDER BY Recorder, Period",
            "SELECT ALLOWED Org, RECORDAUTONUMBER() AS N INTO T FROM InformationRegister.Tariff;"
                    + " SELECT ALLOWED MAX(N), COUNT(Org.Rate) FROM T");

    private FixedQueries() {}
}
