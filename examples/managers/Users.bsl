// Returns the item of the catalog Users that stands for the infobase user.
Function FindCurrentUser() Export
    InfoBaseUser = InfoBaseUsers.CurrentUser();
    Query = New Query("SELECT Ref FROM Catalog.Users WHERE InfoBaseUserID = &ID");
    Query.SetParameter("ID", InfoBaseUser.UUID);
    Selection = Query.Execute().Select();
    If Not Selection.Next() Then
        Raise "The catalog Users has no item for " + InfoBaseUser.Name;
    EndIf;
    Return Selection.Ref;
EndFunction
