<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.pricelot.Pricelot</id>
  <name>Pricelot</name>
  <summary>Find the best price, order quantity and backorder level</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Pricelot tells a planner what to charge for a product, how much to order and how many backorders
      to accept, and solves again as the sliders move. Each answer is the global optimum, with a proved bound.
    </p>
    <ul>
      <li>Turns a stock list and a sales export into forecasts, purchase orders and prices, week after week</li>
      <li>Plans items that share a supplier, a budget or a space</li>
      <li>Optimises within price steps, pack sizes, shelf lives and other rules</li>
      <li>Fits demand to a sales history</li>
      <li>Shows which inputs matter, with sweeps, maps and break-even values</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.pricelot.Pricelot.desktop</launchable>
  <provides>
    <binary>pricelot</binary>
    <mediatype>application/x-pricelot-shop</mediatype>
    <mediatype>text/csv</mediatype>
    <mediatype>application/vnd.openxmlformats-officedocument.spreadsheetml.sheet</mediatype>
    <mediatype>application/vnd.oasis.opendocument.spreadsheet</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
