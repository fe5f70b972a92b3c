// Called with Undefined at the start of a session, and later with the names
// of the parameters that are read while they are unset.
Procedure SessionParametersSetting(RequiredParameters)
    If RequiredParameters = Undefined Then
        SessionParameters.RestrictByManager = Constants.RestrictByManager.Get();
    ElsIf RequiredParameters.Find("CurrentUser") <> Undefined Then
        SessionParameters.CurrentUser = Users.FindCurrentUser();
    EndIf;
EndProcedure
