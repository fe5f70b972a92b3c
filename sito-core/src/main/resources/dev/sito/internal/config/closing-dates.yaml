# What the module of closing dates adds to a configuration. An empty user is everyone, and an empty organization is all.
informationRegisters:
  SitoClosingDates:
    dimensions: {User: String(256)}
    resources: {Date: Date}

templates:
  # No date that is in force closes the moment. D is in force unless a more particular one, B, applies too.
  SitoOpen(Moment, Organization): |
    NOT TRUE IN (SELECT TOP 1 TRUE FROM InformationRegister.SitoClosingDates AS D
      WHERE #SitoApplies("D", "#Organization")
        AND D.Date > DATETIME(1, 1, 1) AND #Moment <= ENDOFPERIOD(D.Date, DAY)
        AND NOT TRUE IN (SELECT TOP 1 TRUE FROM InformationRegister.SitoClosingDates AS B
          WHERE #SitoApplies("B", "#Organization")
            AND (B.User > D.User #If "#Organization" <> "" #Then OR B.User = D.User AND B.Organization > D.Organization #EndIf)))
  SitoApplies(Row, Organization): |
    #Row.User IN (&SitoUser, "")
    #If "#Organization" <> "" #Then AND (#Row.Organization = #Organization OR #Row.Organization = #SitoNoOrganization) #EndIf
