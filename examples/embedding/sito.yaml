name: Orders
catalogs:
  Regions: {}
documents:
  Order:
    attributes: {Region: Catalog.Regions, Total: "Number(15,2)"}
sessionParameters:
  Region: Catalog.Regions
roles:
  Administrator: {setForNewObjects: true}
  Seller:
    rights:
      Document.Order: {Read: &own WHERE Region = &Region, Insert: *own}
