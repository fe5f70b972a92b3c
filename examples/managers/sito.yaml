# Each manager sees their own customers, and those customers' orders. See docs/parameters.md.
name: Managers

sessionModule: SessionModule.bsl
commonModules:
  Users: Users.bsl

sessionParameters:
  CurrentUser: Catalog.Users
  RestrictByManager: Boolean

constants:
  RestrictByManager: Boolean

catalogs:
  Users:
    attributes: {InfoBaseUserID: UUID}
  Customers: {}

informationRegisters:
  CustomerManagers:
    dimensions: {Customer: Catalog.Customers, Manager: Catalog.Users}

documents:
  Order:
    attributes: {Customer: Catalog.Customers, Amount: "Number(15,2)"}

roles:
  FullAccess:
    setForNewObjects: true
  Visitor: {}
  Manager:
    templates:
      OwnCustomer(Field): |
        #If &RestrictByManager #Then
          T FROM #CurrentTable AS T
            INNER JOIN InformationRegister.CustomerManagers AS Managers
            ON Managers.Customer = T.#Field AND Managers.Manager = &CurrentUser
        #EndIf
    rights:
      Catalog.Customers:
        Read: '#OwnCustomer("Ref")'
        View: true
      Document.Order:
        Read: '#OwnCustomer("Customer")'
        Insert: '#OwnCustomer("Customer")'
        Update: '#OwnCustomer("Customer")'
        View: true
