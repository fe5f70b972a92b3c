users:
  admin: {roles: [Administrator]}
  north: {roles: [Seller], parameters: {Region: north}}
Catalog.Regions:
  - {Ref: north, Description: North}
  - {Ref: south, Description: South}
Document.Order:
  - {Region: north, Total: 100}
  - {Region: south, Total: 200}
