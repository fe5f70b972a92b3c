# What the module of access groups adds to a configuration. Each kind adds its switch, and its value of SitoAccessKinds.
constants:
  SitoRestrictAccess: Boolean
catalogs:
  SitoUserGroups:
    tabularSections:
      Members: {User: {type: String(256), index: true}}
      Kinds: {Kind: Enum.SitoAccessKinds}
      Values: {Value: DefinedType.SitoAccessValue, Visible: Boolean, Read: Boolean, Write: Boolean, Inherited: Boolean}

templates:
  # One of the user's groups, G, meets the condition.
  SitoSomeGroup(Condition): |
    T WHERE TRUE IN (SELECT TOP 1 TRUE FROM Catalog.SitoUserGroups AS G
      WHERE NOT G.DeletionMark
        AND G.Ref IN (SELECT M.Ref FROM Catalog.SitoUserGroups.Members AS M WHERE M.User = &SitoUser)
        AND #Condition)
  SitoIgnores(Kind): |
    NOT TRUE IN (SELECT TOP 1 TRUE FROM Catalog.SitoUserGroups.Kinds AS K
      WHERE K.Ref = G.Ref AND K.Kind = VALUE(Enum.SitoAccessKinds.#Kind))
  # G has a value, V, with the flag, from which the joins lead to the one that is wanted.
  SitoLists(Flag, Joins, Reached, Wanted): |
    TRUE IN (SELECT TOP 1 TRUE FROM Catalog.SitoUserGroups.Values AS V #Joins
      WHERE V.Ref = G.Ref AND #Reached = #Wanted AND #If "#Flag" = "Visible" #Then (V.Visible OR V.Read) #Else V.#Flag #EndIf)
