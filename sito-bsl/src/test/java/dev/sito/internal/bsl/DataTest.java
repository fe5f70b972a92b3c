package dev.sito.internal.bsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.testing.TestDatabase;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Queries, managers, references, writes and modes, on both databases. */
class DataTest {
    static final Metadata METADATA = Scripts.configuration("""
            name: Shop
            exchangePlans: {Sync: {}}
            enums: {Sizes: [Small, Large]}
            constants: {Limit: "Number(5,1)", Strict: Boolean, Blob: ValueStorage}
            functionalOptions: {UseStrict: Constant.Strict}
            catalogs:
              Goods:
                hierarchy: folders
                code: String(4)
                predefined: [Delivery]
                attributes: {Size: Enum.Sizes, Price: "Number(10,2)", Maker: Catalog.Makers, Note: [String(9), Catalog.Makers]}
                tabularSections: {Parts: {Name: String(9)}}
              Makers: {}
            documents:
              Sale: {registerRecords: [AccumulationRegister.Stock]}
            informationRegisters:
              Prices:
                periodicity: day
                dimensions: {Item: Catalog.Goods}
                resources: {Price: "Number(10,2)"}
              Tags:
                dimensions: {Item: Catalog.Goods, Tag: String(9)}
                resources: {Weight: "Number(3,0)"}
            accumulationRegisters:
              Stock: {kind: balance, dimensions: {Item: Catalog.Goods}, resources: {Count: "Number(5,0)"}}
            sessionParameters: {Label: String(3), Hidden: Number}
            roles:
              Buyer:
                rights:
                  Catalog.Goods: {Read: WHERE Price < 100}
                  SessionParameter.Label: {Get: true}
              Chief: {setForNewObjects: true}
            """);

    static final String DATA = """
            users: {ann: {roles: [Buyer]}}
            Constant.Limit: 2.5
            Constant.Strict: true
            Catalog.Makers: [{Ref: acme, Description: Acme}]
            Catalog.Goods:
              - {Ref: food, Code: "0001", Description: Food, IsFolder: true}
              - {Ref: milk, Code: "0002", Description: Milk, Parent: food, Size: Small, Price: 40, Maker: acme,
                 Parts: [{Name: cap}, {Name: box}]}
              - {Ref: ham, Code: "0003", Description: Ham 5%, Parent: food, Size: Large, Price: 600}
              - {Ref: tv, Code: "0009", Description: TV, Size: Large, Price: 9000}
            InformationRegister.Prices:
              - {Period: 2024-01-01, Item: milk, Price: 30}
              - {Period: 2024-02-01, Item: milk, Price: 40}
            InformationRegister.Tags:
              - {Item: milk, Tag: cold, Weight: 1}
              - {Item: milk, Tag: white, Weight: 2}
              - {Item: ham, Tag: cold, Weight: 4}
            """;

    private static String withNames(String cases) {
        return cases.replace("@milk", "Catalogs.Goods.FindByCode(\"0002\")")
                .replaceAll("@ask\\{([^}]*)}", "Q = New Query(\"$1\"); R = Q.Execute();");
    }

    static final String QUERIES = withNames("""
            Q = New Query; Q.Text = "SELECT Description AS D FROM Catalog.Goods WHERE Size IN (&Sizes) AND Price > &P ORDER BY D";
            L = New ValueList; L.Add(Enums.Sizes.Large); Q.SetParameter("sizes", L); Q.Parameters.Insert("P", 1);
            Q.SetParameter("Unused", New Map); S = Q.Execute().Select(); T = "" + S.D + S.Count();
            While S.Next() Do T = T + S.D + S[0]; EndDo; Return T ==> 2Ham 5%Ham 5%TVTV
            @ask{SELECT Price FROM Catalog.Goods WHERE FALSE} T = R.Unload(); Return "" + R.IsEmpty() + T.Add().Price ==> Yes0
            @ask{SELECT Maker FROM Catalog.Goods WHERE FALSE} Q.Text = "SELECT T.Maker AS M INTO T FROM &T AS T; SELECT COUNT(M.Description) FROM T";
            Q.SetParameter("T", R.Unload()); Return Q.Execute().Unload()[0][0] ==> 0
            Q = New Query("SELECT 5 AS N INTO T"); Q.TempTablesManager = New TempTablesManager; Q.Execute();
            Q.Text = "SELECT N FROM T; DROP T"; All = Q.ExecuteBatch(); Return "" + All[0].Unload()[0].N + All[1] + All.Count() ==> 52
            @ask{SELECT Parts.(Name) FROM Catalog.Goods WHERE Price = 40} S = R.Select(); S.Next();
            Return S.Parts.Unload().UnloadColumn("Name") ==> [cap, box]
            @ask{SELECT Size, Code, Price FROM Catalog.Goods WHERE Price > 0 ORDER BY Code TOTALS SUM(Price) BY OVERALL, Size}
            Top = R.Select(QueryResultIteration.ByGroups); Top.Next(); T = "" + Top.Count() + Top.RecordType();
            G = Top.Select(QueryResultIteration.ByGroups, "Size");
            While G.Next() Do T = T + " " + G.Group() + G.Level() + G.Size + "=" + G.Select().Count(); EndDo;
            Return T + " " + R.Select().Count() + R.Unload(QueryResultIteration.ByGroups).Rows[0].Rows[1].Rows[1].Code
            ==> 1Overall Size1Small=1 Size1Large=2 60009
            @ask{SELECT Ref, Price FROM Catalog.Goods WHERE Price > 0 TOTALS SUM(Price) BY Ref HIERARCHY}
            Return "" + R.Select(QueryResultIteration.ByGroups).Count() + R.Select(QueryResultIteration.ByGroupsWithHierarchy).Count()
            ==> 42
            @ask{SELECT Code, Price FROM Catalog.Goods} S = R.Select(); S.FindNext(New Structure("Price", 600)); Return S.Code ==> 0003
            @ask{SELECT 1 AS N} S = R.Select(); Return S.M ==> raises: QueryResultSelection has no field M
            """);

    static final String MANAGERS = withNames("""
            M = @milk; Return M.Maker.Description + M.Родитель + M.Size + M.Parts[1].Name + M.Parts[1].LineNumber + M["Price"]
            ==> AcmeFoodSmallbox240
            M = @milk; Return M.Parent.Price ==> NULL
            M = @milk; Return M.Level() = 1 And M.BelongsToItem(M.Parent) And Catalogs.Goods.GetRef(M.UUID()) = M ==> true
            Catalogs.Goods.EmptyRef().Maker.IsEmpty() And Catalogs.Goods.GetRef(New UUID).Price = 0 ==> true
            @milk.Colour ==> raises: CatalogRef.Goods has no field Colour
            G = Catalogs.Goods; Return "" + G.FindByDescription("mi") + G.FindByDescription("Mi", True) + G.FindByDescription("%")
                + G.FindByDescription("Ham 5%") + G.FindByAttribute("Price", "9000") + G.FindByCode("0009", , @milk.Parent)
            ==> MilkHam 5%TV
            S = Catalogs.Goods.Select(@milk.Parent); N = 0; While S.Next() Do N = N + S.Price; EndDo; Return N ==> 640
            Catalogs.Goods.Delivery = PredefinedValue("Справочник.Goods.Delivery") And Catalogs["Goods"].Delivery.Predefined ==> true
            T = ""; For Each V In Enums.Sizes Do T = T + XMLString(V) + Enums.Sizes.IndexOf(V); EndDo; Return T ==> Small0Large1
            Catalogs.Nothing ==> raises: Catalogs has no field Nothing
            Constants.Limit.Get() + GetFunctionalOption("UseStrict") ==> 3.5
            Constants.Blob.Get().Get() ==> Undefined
            P = InformationRegisters.Prices; F = New Structure("Item", @milk);
            Return "" + P.GetLast('20240115', F).Price + P.GetLast(, F).Price + P.GetFirst('20240102', F).Price
                + P.Get('20240101', F).Price + P.Get('20240102', F).Price + P.SliceLast().Count() ==> 3040403001
            TypeOf(@milk) = Тип("СправочникСсылка.goods") And Catalogs.AllRefsType().ContainsType(Type("CatalogRef.Makers")) ==> true
            Type("CatalogRef.Nothing") ==> raises: …
            O = @milk.Metadata(); Return O.FullName() + O.Attributes.Count() + O.TabularSections.Parts.Attributes[0].FullName()
                + O.Attributes.Find("Nothing") + O.Attributes.Maker.Type.Types()[0] + O.CodeLength + O.Hierarchical
            ==> Catalog.Goods4Catalog.Goods.TabularSection.Parts.Attribute.NameCatalogRef.Makers4Yes
            Metadata.FindByFullName("Справочник.Goods") = Metadata.FindByType(TypeOf(@milk))
                And Metadata.Catalogs.Contains(Metadata.Catalogs.Goods) And Not Metadata.Documents.Contains(Metadata.Catalogs.Goods)
                And Metadata.FindByFullName("Role.None") = Undefined ==> true
            U = InfoBaseUsers.CurrentUser(); Return UserName() + U.Name + U.Roles.Contains(Metadata.Roles.Buyer) + IsInRole("Chief")
                + InfoBaseUsers.FindByName("BOB") + InfoBaseUsers.FindByUUID(New UUID) + InfoBaseUsers.GetUsers().Count()
            ==> annannYesNobob2
            UserFullName() + InfoBaseUsers.FindByName("bob").FullName ==> Ann A.
            Node = ExchangePlans.Sync.ThisNode(); @ask{SELECT Ref FROM ExchangePlan.Sync WHERE ThisNode}
            Return Node = ExchangePlans.Sync.ThisNode() And R.Unload()[0].Ref = Node ==> true
            """);

    static final String WRITES = withNames("""
            O = Catalogs.Goods.CreateItem(); O.Description = "Egg"; O.Parent = @milk.Parent; O.Price = 1.005;
            O.Note = @milk.Maker; O.Parts.Add().Name = "shell"; O.DataExchange.Load = True; O.Write();
            Q = New Query("SELECT Code, Price, Note.Description AS Note, Parent.Description AS Folder, PRESENTATION(Ref) AS P
                |FROM Catalog.Goods WHERE Ref IN HIERARCHY (&Folder) AND Parts.Name = ""shell""\");
            Q.SetParameter("Folder", O.Parent); S = Q.Execute().Select(); S.Next();
            Return S.Code + S.Price + S.Note + S.Folder + S.P + O.Ref.Parts.Count() + O.IsNew() ==> 00101.01AcmeFoodEgg1No
            Catalogs.Goods.FindByDescription("Egg").IsEmpty() ==> true
            M = @milk; Before = M.Price; O = M.GetObject(); O.Price = 41; O.Parts.Delete(0); O.Write();
            @ask{SELECT SUM(Item.Price), COUNT(*) FROM InformationRegister.Tags}
            Return "" + Before + M.Price + M.Parts.Count() + M.Parts[0].Name + R.Unload()[0][0] ==> 40411box682
            M = @milk; M.GetObject().Delete(); Return "" + @milk.IsEmpty() + M.GetObject() + M ==> Yes<Object not found>
            Constants.Limit.Set(7.77); @ask{SELECT Limit FROM Constants} Return R.Unload()[0][0] + Constants.Limit.Get() ==> 15.6
            Constants.Blob.Set(New ValueStorage(New Structure("a", 1))); Return Constants.Blob.Get().Get().a ==> 1
            S = InformationRegisters.Tags.CreateRecordSet(); S.Filter.Item.Set(@milk); S.Read(); S.Delete(0);
            N = S.Add(); N.Item = @milk; N.Tag = "new"; N.Weight = 8; S.Write();
            @ask{SELECT Weight FROM InformationRegister.Tags ORDER BY Weight} Return R.Unload().UnloadColumn(0) ==> [2, 4, 8]
            S = InformationRegisters.Tags.CreateRecordSet(); N = S.Add(); N.Item = @milk; N.Tag = "COLD"; S.Write(False); Return 1
            ==> raises: InformationRegister.Tags has a record with this key already
            S = InformationRegisters.Tags.CreateRecordSet(); S.Filter.Tag.Set("x"); S.Add(); S.Write(); Return 1
            ==> raises: a record does not match the filter…
            M = InformationRegisters.Prices.CreateRecordManager(); M.Period = '20240201101010'; M.Item = @milk; M.Read();
            M.Period = '20240301'; M.Price = M.Price + 5; M.Write(); P = InformationRegisters.Prices; F = New Structure("Item", @milk);
            Return "" + M.Selected() + P.GetLast('20240215', F).Price + P.GetLast(, F).Price ==> Yes3045
            Constants.Limit.Set(1); BeginTransaction(); L = New DataLock; L.Add("Constant.Limit").Mode = DataLockMode.Shared; L.Lock();
            Constants.Limit.Set(2); BeginTransaction(); CommitTransaction(); Inside = Constants.Limit.Get(); RollbackTransaction();
            Return "" + Inside + Constants.Limit.Get() + TransactionActive() ==> 21No
            RollbackTransaction(); Return 1 ==> raises: no transaction is active
            Documents.Sale.CreateDocument().Write(DocumentWriteMode.Posting); Return 1 ==> stops: the interpreter does not support…
            AccumulationRegisters.Stock.CreateRecordSet().Write(); Return 1 ==> stops: the interpreter does not support…
            """);

    static final String MODES = withNames("""
            SetSafeMode(True); SetPrivilegedMode(True); @ask{SELECT ALLOWED Code FROM Catalog.Goods WHERE Price > 0}
            Return "" + PrivilegedMode() + SafeMode() + R.Select().Count() ==> NoYes1
            TV = Catalogs.Goods.FindByCode("0009"); Seen = TV.Price; SetSafeMode(True); Return TV.Price ==> raises: …
            SetSafeMode(True); Return Constants.Strict.Get() ==> raises: …
            SetSafeMode(True); Return GetFunctionalOption("UseStrict") ==> true
            SetSafeMode(True); Constants.Strict.Set(False); Return 1 ==> raises: the user has no right Update on Constant.Strict
            SetSafeMode(True); SetSafeModeDisabled(True); T = "" + PrivilegedMode(); SetSafeModeDisabled(False);
            Return T + PrivilegedMode() ==> YesNo
            Execute "SetSafeMode(True)"; Return PrivilegedMode() ==> true
            SetSafeMode(True); Execute "SetSafeMode(False)"; Return 1 ==> raises: SetSafeMode turns off a mode…
            SetPrivilegedMode(True); SetPrivilegedMode(False); Return PrivilegedMode() ==> true
            M = Metadata.Catalogs.Makers; T = "" + AccessRight("Read", M) + AccessRight("Чтение", M, InfoBaseUsers.CurrentUser())
                + AccessRight("Read", M, Metadata.Roles.Chief); SetSafeMode(True); Return T + AccessRight("Read", M) ==> YesNoYesNo
            SessionParameters.Label = "abcdef"; SetSafeMode(True); Return SessionParameters.Label ==> abc
            SessionParameters.Hidden = 1; SetSafeMode(True); Return SessionParameters.Hidden ==> raises: the user has no right Get…
            SessionParameters.Label = "a"; SessionParameters.Clear("Label"); Return SessionParameters.Label
            ==> raises: the session parameter Label is read before it is set
            """);

    @ParameterizedTest
    @EnumSource
    void codeReadsAndWritesWithoutStoring(TestDatabase database) {
        try (HikariDataSource pool = database.newPool();
                Scripts scripts = new Scripts(METADATA, Database.open(METADATA, pool), DATA)) {
            scripts.check(QUERIES + MANAGERS + WRITES + MODES);
            scripts.check(withNames("""
                    @ask{SELECT SUM(Weight) FROM InformationRegister.Tags} Return R.Unload()[0][0] + Constants.Limit.Get() + @milk.Price
                    ==> 49.5
                    """));
        }
    }

    @Test
    void opensWhatThePlatformHasStored() {
        String stored = """
                {"#",4238019d-7e49-4fc9-91db-b6b951d5cf8e,{2,
                {{"S","List"},{"#",51e7a0d2-530b-11d4-b98a-008048da3034,{4,{"N",-1.50},{"B",1},{"U"},{"D",20240102030405}}}},
                {{"S","Map"},{"#",3d48feae-a9c6-4c5a-a099-9eb6477630c6,{1,{{"N",5},{"S","five"}}}}}}}""";
        try (Scripts scripts = new Scripts(METADATA, Database.inMemory(METADATA), withBlob(stored))) {
            scripts.check("""
                    Constants.Blob.Get().Get().List ==> [-1.5, true, Undefined, 2024-01-02T03:04:05]
                    Constants.Blob.Get().Get().Map[5] ==> five
                    """);
        }
        String unknown = "{\"#\",00000000-0000-0000-0000-000000000001,{0}}";
        try (Scripts scripts = new Scripts(METADATA, Database.inMemory(METADATA), withBlob(unknown))) {
            scripts.check("Constants.Blob.Get().Get() ==> stops: the interpreter does not support ValueStorage.Get…\n");
        }
    }

    private static String withBlob(String braceText) {
        byte[] text = ("\uFEFF" + braceText).getBytes(UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(10 + text.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put((byte) 1).put((byte) 1).putLong(text.length).put(text);
        return "users: {ann: {roles: []}}\nConstant.Blob: "
                + Base64.getEncoder().encodeToString(bytes.array());
    }
}
