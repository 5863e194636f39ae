<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>core</name>
    <message>
        <source>the cycle is too short to simulate for so many periods</source>
        <translation>el ciclo es demasiado corto para simular tantos periodos</translation>
    </message>
    <message>
        <source>Q = √(2KD(h + w)/(hw)), where D is the demand per period</source>
        <translation>Q = √(2KD(h + w)/(hw)), donde D es la demanda por periodo</translation>
    </message>
    <message>
        <source>Q = √(2KD/h), where D is the demand per period</source>
        <translation>Q = √(2KD/h), donde D es la demanda por periodo</translation>
    </message>
    <message>
        <source>T = √((n + 1)K/(nwγ(1 − x^(1/n)))), where x = τ/T = w/(h + w)</source>
        <translation>T = √((n + 1)K/(nwγ(1 − x^(1/n)))), donde x = τ/T = w/(h + w)</translation>
    </message>
    <message>
        <source>T = (K(δ + 1)/(δhD))^(1/(δ + 1)), where D is the demand per period</source>
        <translation>T = (K(δ + 1)/(δhD))^(1/(δ + 1)), donde D es la demanda por periodo</translation>
    </message>
    <message>
        <source>s = (α + βp)/(2β) + hT/4 and T = √(2K/(h(α − βs)))</source>
        <translation>s = (α + βp)/(2β) + hT/4 y T = √(2K/(h(α − βs)))</translation>
    </message>
    <message>
        <source>T = √((2K + DM²(p·Ic − s·Ie))/(D(h + p·Ic))), if that is M or more</source>
        <translation>T = √((2K + DM²(p·Ic − s·Ie))/(D(h + p·Ic))), si resulta M o más</translation>
    </message>
    <message>
        <source>Q = √(2(K + π·eK)D/(h + π·eh))</source>
        <translation>Q = √(2(K + π·eK)D/(h + π·eh))</translation>
    </message>
    <message>
        <source>the last 1 spent on advertising brings 1 of margin after holding</source>
        <translation>la última unidad gastada en publicidad aporta una de margen tras el almacenaje</translation>
    </message>
    <message>
        <source>Q = √(2D(K + S/m)/(h + (m − 1)·hv)), at the best whole m</source>
        <translation>Q = √(2D(K + S/m)/(h + (m − 1)·hv)), con el mejor m entero</translation>
    </message>
    <message>
        <source>too few rows: none can be used</source>
        <translation>muy pocas filas: no se puede usar ninguna</translation>
    </message>
    <message>
        <source>too few rows to trust the fit (fewer than 8 periods)</source>
        <translation>muy pocas filas para fiarse del ajuste (menos de 8 periodos)</translation>
    </message>
    <message>
        <source>the price never varied, so its effect is unknown and only the order can be planned</source>
        <translation>el precio nunca varió, así que se desconoce su efecto y solo se puede planificar el pedido</translation>
    </message>
    <message>
        <source>the slope has the wrong sign: sales rose with the price, so today&apos;s price is kept and only the order is planned</source>
        <translation>la pendiente tiene el signo contrario: las ventas subieron con el precio, así que se mantiene el precio actual y solo se planifica el pedido</translation>
    </message>
    <message>
        <source>the slope is not significant: the price may have no effect on sales</source>
        <translation>la pendiente no es significativa: puede que el precio no afecte a las ventas</translation>
    </message>
    <message>
        <source>promotions cannot be told apart from the price, so the slope holds the effect of both</source>
        <translation>las promociones no se distinguen del precio, así que la pendiente recoge ambos efectos</translation>
    </message>
    <message>
        <source>it sold only at its lowest or highest price, which this curve cannot follow, so today&apos;s price is kept</source>
        <translation>solo se vendió a su precio más bajo o más alto, algo que esta curva no puede seguir, así que se mantiene el precio actual</translation>
    </message>
    <message>
        <source>the line has no sales at today&apos;s price, so that price is kept, with the sales of the exponential curve</source>
        <translation>la recta no da ventas al precio actual, así que se mantiene ese precio, con las ventas de la curva exponencial</translation>
    </message>
    <message>
        <source>poor fit: it explains less than 30% of the variation in sales</source>
        <translation>ajuste pobre: explica menos del 30% de la variación de las ventas</translation>
    </message>
    <message>
        <source>no deliveries are marked, so all demand counts as base demand (pattern_demand 0, pattern_index 1)</source>
        <translation>no hay entregas marcadas, así que toda la demanda cuenta como demanda base (pattern_demand 0, pattern_index 1)</translation>
    </message>
    <message>
        <source>there are too few whole cycles to show a pattern, so all demand counts as base demand</source>
        <translation>hay muy pocos ciclos completos para ver un patrón, así que toda la demanda cuenta como demanda base</translation>
    </message>
    <message>
        <source>a pattern within the cycle explains no more than chance, so all demand counts as base demand</source>
        <translation>un patrón dentro del ciclo no explica más que el azar, así que toda la demanda cuenta como demanda base</translation>
    </message>
    <message>
        <source>sales follow a pattern within the cycle</source>
        <translation>las ventas siguen un patrón dentro del ciclo</translation>
    </message>
    <message>
        <source>Figs. 1-3: net stock by demand pattern</source>
        <translation>Figs. 1-3: stock neto según el patrón de demanda</translation>
    </message>
    <message>
        <source>The paper sketches these without numbers. This is Example 1 with γ = 80 and w = 1.5.</source>
        <translation>El estudio las esboza sin cifras. Este es el Ejemplo 1 con γ = 80 y w = 1,5.</translation>
    </message>
    <message>
        <source>Table 4: δ, n and p</source>
        <translation>Tabla 4: δ, n y p</translation>
    </message>
    <message>
        <source>Table 5: γ, w and h</source>
        <translation>Tabla 5: γ, w y h</translation>
    </message>
    <message>
        <source>Table 6: h, K and w</source>
        <translation>Tabla 6: h, K y w</translation>
    </message>
    <message>
        <source>Figs. 4-6: w and K, for each h</source>
        <translation>Figs. 4-6: w y K, para cada h</translation>
    </message>
    <message>
        <source>Figs. 7-11: α and β, for each n</source>
        <translation>Figs. 7-11: α y β, para cada n</translation>
    </message>
    <message>
        <source>The paper does not give the order cost for these figures; 1000 is used.</source>
        <translation>El estudio no da el coste de pedido de estas figuras; se usa 1000.</translation>
    </message>
    <message>
        <source>The order from which the supplier charges less. Each break is larger than the last.</source>
        <translation>El pedido a partir del cual el proveedor cobra menos. Cada tramo es mayor que el anterior.</translation>
    </message>
    <message>
        <source>Cheaper in bulk</source>
        <translation>Más barato al por mayor</translation>
    </message>
    <message>
        <source>The unit cost from that break on. Each is lower than the last, starting from the unit cost.</source>
        <translation>El coste unitario desde ese tramo. Cada uno es menor que el anterior, empezando por el coste unitario.</translation>
    </message>
    <message>
        <source>Today&apos;s sales</source>
        <translation>Ventas actuales</translation>
    </message>
    <message>
        <source>Units that sell in one period at today&apos;s price. Take the mean of recent periods that had stock on the shelf and no promotion.</source>
        <translation>Unidades que se venden en un periodo al precio actual. Tome la media de periodos recientes con stock y sin promoción.</translation>
    </message>
    <message>
        <source>Demand from today&apos;s price and sales</source>
        <translation>Demanda a partir del precio y las ventas actuales</translation>
    </message>
    <message>
        <source>Elasticity</source>
        <translation>Elasticidad</translation>
    </message>
    <message>
        <source>The % of sales lost for 1% more on the price, as a positive number. Fit it from a sales history. Without it the price stays at today&apos;s.</source>
        <translation>El % de ventas que se pierde por un 1% más de precio, en positivo. Ajústela con un historial de ventas. Sin ella se mantiene el precio actual.</translation>
    </message>
    <message>
        <source>Sales depend on the price</source>
        <translation>Las ventas dependen del precio</translation>
    </message>
    <message>
        <source>Largest price change</source>
        <translation>Cambio máx. de precio</translation>
    </message>
    <message>
        <source>Stay within this share of today&apos;s price: 0.1 allows 10% up or down. An elasticity can be trusted only near the prices that it was measured at.</source>
        <translation>No alejarse del precio actual más de esta fracción: 0,1 permite subir o bajar un 10%. Una elasticidad solo es fiable cerca de los precios a los que se midió.</translation>
    </message>
    <message>
        <source>The price may move only so far</source>
        <translation>El precio solo puede moverse hasta un límite</translation>
    </message>
    <message>
        <source>Holding rate</source>
        <translation>Tasa de almacenaje</translation>
    </message>
    <message>
        <source>The cost of keeping stock for one period, as a share of what was paid for it. A common estimate is 25% a year, which is 0.0048 a week.</source>
        <translation>El coste de guardar stock un periodo, como fracción de lo que se pagó por él. Una estimación habitual es el 25% anual, es decir, 0,0048 por semana.</translation>
    </message>
    <message>
        <source>Stock ties up money</source>
        <translation>El stock inmoviliza dinero</translation>
    </message>
    <message>
        <source>Spoilage rate</source>
        <translation>Tasa de merma</translation>
    </message>
    <message>
        <source>The share of the stock that spoils, breaks or goes missing in one period. Divide a period&apos;s write-offs by the mean stock.</source>
        <translation>La fracción del stock que se estropea, se rompe o se pierde en un periodo. Divida las bajas de un periodo entre el stock medio.</translation>
    </message>
    <message>
        <source>It spoils</source>
        <translation>Se estropea</translation>
    </message>
    <message>
        <source>Disposal cost</source>
        <translation>Coste de desecho</translation>
    </message>
    <message>
        <source>What it costs to get rid of one spoiled unit, on top of what was paid for it.</source>
        <translation>Lo que cuesta deshacerse de una unidad estropeada, además de lo que se pagó por ella.</translation>
    </message>
    <message>
        <source>Lost share</source>
        <translation>Fracción perdida</translation>
    </message>
    <message>
        <source>The share of customers who go elsewhere when the shelf is empty, from 0 to 1. The others wait. In a shop it is close to 1.</source>
        <translation>La fracción de clientes que se va a otro sitio cuando no hay stock, de 0 a 1. Los demás esperan. En una tienda es casi 1.</translation>
    </message>
    <message>
        <source>Customers walk away from an empty shelf</source>
        <translation>Los clientes se van si no hay stock</translation>
    </message>
    <message>
        <source>Lost sale cost</source>
        <translation>Coste de venta perdida</translation>
    </message>
    <message>
        <source>The goodwill lost with each unit that goes unsold, on top of its margin.</source>
        <translation>El prestigio que se pierde con cada unidad no vendida, además de su margen.</translation>
    </message>
    <message>
        <source>Fill rate</source>
        <translation>Tasa de servicio</translation>
    </message>
    <message>
        <source>The least share of demand, counted in units, that is served straight from the shelf. For how often stock runs out at all, use the service level.</source>
        <translation>La fracción mínima de la demanda, en unidades, que se sirve directamente del stock. Para la frecuencia con que se agota, use el nivel de servicio.</translation>
    </message>
    <message>
        <source>Most demand must be served from the shelf</source>
        <translation>Casi toda la demanda debe servirse del stock</translation>
    </message>
    <message>
        <source>Break quantity 1</source>
        <translation>Cantidad del tramo 1</translation>
    </message>
    <message>
        <source>Break cost 1</source>
        <translation>Coste del tramo 1</translation>
    </message>
    <message>
        <source>Break quantity 2</source>
        <translation>Cantidad del tramo 2</translation>
    </message>
    <message>
        <source>Break cost 2</source>
        <translation>Coste del tramo 2</translation>
    </message>
    <message>
        <source>Break quantity 3</source>
        <translation>Cantidad del tramo 3</translation>
    </message>
    <message>
        <source>Break cost 3</source>
        <translation>Coste del tramo 3</translation>
    </message>
    <message>
        <source>Break quantity 4</source>
        <translation>Cantidad del tramo 4</translation>
    </message>
    <message>
        <source>Break cost 4</source>
        <translation>Coste del tramo 4</translation>
    </message>
    <message>
        <source>Break quantity 5</source>
        <translation>Cantidad del tramo 5</translation>
    </message>
    <message>
        <source>Break cost 5</source>
        <translation>Coste del tramo 5</translation>
    </message>
    <message>
        <source>Break quantity 6</source>
        <translation>Cantidad del tramo 6</translation>
    </message>
    <message>
        <source>Break cost 6</source>
        <translation>Coste del tramo 6</translation>
    </message>
    <message>
        <source>Break quantity 7</source>
        <translation>Cantidad del tramo 7</translation>
    </message>
    <message>
        <source>Break cost 7</source>
        <translation>Coste del tramo 7</translation>
    </message>
    <message>
        <source>Break quantity 8</source>
        <translation>Cantidad del tramo 8</translation>
    </message>
    <message>
        <source>Break cost 8</source>
        <translation>Coste del tramo 8</translation>
    </message>
    <message>
        <source>Break quantity 9</source>
        <translation>Cantidad del tramo 9</translation>
    </message>
    <message>
        <source>Break cost 9</source>
        <translation>Coste del tramo 9</translation>
    </message>
    <message>
        <source>Base demand</source>
        <translation>Demanda base</translation>
    </message>
    <message>
        <source>Units that would sell in one period at a price of zero, evenly over the cycle. Estimate it by extending the line through two prices and their sales.</source>
        <translation>Unidades que se venderían en un periodo a precio cero, repartidas por igual en el ciclo. Estímela prolongando la recta que une dos precios y sus ventas.</translation>
    </message>
    <message>
        <source>Demand as the paper&apos;s line, α − βs</source>
        <translation>Demanda como la recta del estudio, α − βs</translation>
    </message>
    <message>
        <source>Price sensitivity</source>
        <translation>Sensibilidad al precio</translation>
    </message>
    <message>
        <source>Sales lost in one period for each 1 added to the price. Divide the fall in sales by the rise in price that caused it. With 0, give a fixed or a highest price.</source>
        <translation>Ventas que se pierden en un periodo por cada 1 que sube el precio. Divida la caída de las ventas entre la subida que la causó. Con 0, indique un precio fijo o máximo.</translation>
    </message>
    <message>
        <source>Pattern demand</source>
        <translation>Demanda con patrón</translation>
    </message>
    <message>
        <source>Units a period that sell whatever the price, bunched early or late in the cycle. Use 0 if sales do not depend on the time since the last delivery.</source>
        <translation>Unidades por periodo que se venden a cualquier precio, concentradas al principio o al final del ciclo. Use 0 si las ventas no dependen del tiempo desde la última entrega.</translation>
    </message>
    <message>
        <source>Sales bunch after or before a delivery</source>
        <translation>Las ventas se concentran tras una entrega o antes</translation>
    </message>
    <message>
        <source>Pattern index</source>
        <translation>Índice del patrón</translation>
    </message>
    <message>
        <source>When the pattern demand comes: above 1, a rush just after a delivery (fresh bread); below 1, a rush just before the next; 1, evenly. The first half of a cycle gets 0.5^(1/n) of it.</source>
        <translation>Cuándo llega la demanda con patrón: por encima de 1, justo tras una entrega (pan recién hecho); por debajo de 1, justo antes de la siguiente; con 1, por igual. La primera mitad del ciclo recibe 0,5^(1/n) de ella.</translation>
    </message>
    <message>
        <source>Order cost</source>
        <translation>Coste de pedido</translation>
    </message>
    <message>
        <source>The cost of one order whatever its size. Add up freight, set-up, receiving and paperwork.</source>
        <translation>El coste de un pedido, sea cual sea su tamaño. Sume portes, preparación, recepción y papeleo.</translation>
    </message>
    <message>
        <source>Unit cost</source>
        <translation>Coste unitario</translation>
    </message>
    <message>
        <source>What you pay for one unit, delivered. Take it from the latest invoice.</source>
        <translation>Lo que paga por una unidad, ya entregada. Tómelo de la última factura.</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>Coste de almacenaje</translation>
    </message>
    <message>
        <source>The cost of keeping one unit for one period, in money: space, handling and insurance. It adds to any holding rate.</source>
        <translation>El coste de guardar una unidad un periodo, en dinero: espacio, manipulación y seguro. Se suma a la tasa de almacenaje, si la hay.</translation>
    </message>
    <message>
        <source>Storage costs money for each unit</source>
        <translation>Guardar cada unidad cuesta dinero</translation>
    </message>
    <message>
        <source>Holding exponent</source>
        <translation>Exponente de almacenaje</translation>
    </message>
    <message>
        <source>How fast holding grows dearer with age: a unit kept for t periods costs h·t^δ. Use 1 for goods that keep, and 2 if twice the time costs four times as much.</source>
        <translation>Cuánto se encarece el almacenaje con el tiempo: una unidad guardada t periodos cuesta h·t^δ. Use 1 para bienes que se conservan, y 2 si el doble de tiempo cuesta cuatro veces más.</translation>
    </message>
    <message>
        <source>Old stock costs more to keep</source>
        <translation>El stock viejo cuesta más de guardar</translation>
    </message>
    <message>
        <source>Backorder cost</source>
        <translation>Coste de espera</translation>
    </message>
    <message>
        <source>The cost of one unit ordered but waiting for one period. Estimate the discount that would make a customer content to wait. inf forbids backorders.</source>
        <translation>El coste de una unidad pendiente de servir durante un periodo. Estime el descuento con el que un cliente aceptaría esperar. inf prohíbe los pedidos pendientes.</translation>
    </message>
    <message>
        <source>Customers will wait for it</source>
        <translation>Los clientes lo esperarán</translation>
    </message>
    <message>
        <source>Fixed price</source>
        <translation>Precio fijo</translation>
    </message>
    <message>
        <source>Sell at exactly this price, even below the unit cost.</source>
        <translation>Vender exactamente a este precio, incluso por debajo del coste unitario.</translation>
    </message>
    <message>
        <source>The price is fixed</source>
        <translation>El precio es fijo</translation>
    </message>
    <message>
        <source>Lowest price</source>
        <translation>Precio mínimo</translation>
    </message>
    <message>
        <source>Never charge less than this.</source>
        <translation>No cobrar nunca menos que esto.</translation>
    </message>
    <message>
        <source>The price has a floor</source>
        <translation>El precio tiene un mínimo</translation>
    </message>
    <message>
        <source>Highest price</source>
        <translation>Precio máximo</translation>
    </message>
    <message>
        <source>Never charge more than this.</source>
        <translation>No cobrar nunca más que esto.</translation>
    </message>
    <message>
        <source>The price has a ceiling</source>
        <translation>El precio tiene un máximo</translation>
    </message>
    <message>
        <source>Price step</source>
        <translation>Escalón de precio</translation>
    </message>
    <message>
        <source>Prices go up in steps of this size, counted from the price ending.</source>
        <translation>Los precios suben en escalones de este tamaño, contados desde la terminación.</translation>
    </message>
    <message>
        <source>Prices go in steps</source>
        <translation>Los precios van por escalones</translation>
    </message>
    <message>
        <source>Price ending</source>
        <translation>Terminación del precio</translation>
    </message>
    <message>
        <source>Prices are this plus whole steps: 0.99 with a step of 1 gives 84.99, 85.99 and so on. Without a step, the next power of ten is the step.</source>
        <translation>Los precios son esto más escalones enteros: 0,99 con un escalón de 1 da 84,99, 85,99, etc. Sin escalón, se usa la siguiente potencia de diez.</translation>
    </message>
    <message>
        <source>Prices end in .99 or the like</source>
        <translation>Los precios acaban en ,99 o similar</translation>
    </message>
    <message>
        <source>Smallest order</source>
        <translation>Pedido mínimo</translation>
    </message>
    <message>
        <source>The supplier&apos;s minimum order.</source>
        <translation>El pedido mínimo del proveedor.</translation>
    </message>
    <message>
        <source>The supplier has a minimum order</source>
        <translation>El proveedor tiene un pedido mínimo</translation>
    </message>
    <message>
        <source>Largest order</source>
        <translation>Pedido máximo</translation>
    </message>
    <message>
        <source>The most that one delivery may bring.</source>
        <translation>Lo máximo que puede traer una entrega.</translation>
    </message>
    <message>
        <source>A delivery can only be so large</source>
        <translation>Una entrega tiene un tamaño máximo</translation>
    </message>
    <message>
        <source>Pack size</source>
        <translation>Unidades por caja</translation>
    </message>
    <message>
        <source>Order one or more whole packs of this size, which may be a fraction.</source>
        <translation>Pedir una o más cajas enteras de este tamaño, que puede ser fraccionario.</translation>
    </message>
    <message>
        <source>It comes in packs or cases</source>
        <translation>Viene en paquetes o cajas</translation>
    </message>
    <message>
        <source>Shortest cycle</source>
        <translation>Ciclo mínimo</translation>
    </message>
    <message>
        <source>The least time between deliveries. Make it equal to the longest for a fixed delivery day.</source>
        <translation>El tiempo mínimo entre entregas. Iguálelo al máximo para un día de entrega fijo.</translation>
    </message>
    <message>
        <source>Deliveries cannot come too often</source>
        <translation>Las entregas no pueden ser muy frecuentes</translation>
    </message>
    <message>
        <source>Longest cycle</source>
        <translation>Ciclo máximo</translation>
    </message>
    <message>
        <source>The most time between deliveries.</source>
        <translation>El tiempo máximo entre entregas.</translation>
    </message>
    <message>
        <source>Deliveries must come often enough</source>
        <translation>Las entregas deben ser bastante frecuentes</translation>
    </message>
    <message>
        <source>Shelf life</source>
        <translation>Vida útil</translation>
    </message>
    <message>
        <source>Stock must be sold within this time of its delivery. 0 means make to order.</source>
        <translation>El stock debe venderse en este plazo desde su entrega. 0 significa bajo pedido.</translation>
    </message>
    <message>
        <source>It must be sold by a date</source>
        <translation>Tiene fecha de caducidad</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Espera máxima</translation>
    </message>
    <message>
        <source>No customer waits longer than this for a backorder.</source>
        <translation>Ningún cliente espera más que esto por un pedido pendiente.</translation>
    </message>
    <message>
        <source>Customers wait only so long</source>
        <translation>Los clientes solo esperan un tiempo</translation>
    </message>
    <message>
        <source>Lead time</source>
        <translation>Plazo de entrega</translation>
    </message>
    <message>
        <source>The time from placing an order to its delivery. It gives the reorder point.</source>
        <translation>El tiempo desde que se hace un pedido hasta su entrega. Da el punto de pedido.</translation>
    </message>
    <message>
        <source>Delivery takes time</source>
        <translation>La entrega tarda</translation>
    </message>
    <message>
        <source>Today&apos;s price</source>
        <translation>Precio actual</translation>
    </message>
    <message>
        <source>What you charge now. It gives today&apos;s profit and the gain from changing.</source>
        <translation>Lo que cobra ahora. Da el beneficio actual y la mejora al cambiar.</translation>
    </message>
    <message>
        <source>Compare with today&apos;s price</source>
        <translation>Comparar con el precio actual</translation>
    </message>
    <message>
        <source>Today&apos;s order</source>
        <translation>Pedido actual</translation>
    </message>
    <message>
        <source>What you order now. It gives today&apos;s profit and the gain from changing.</source>
        <translation>Lo que pide ahora. Da el beneficio actual y la mejora al cambiar.</translation>
    </message>
    <message>
        <source>Compare with today&apos;s order</source>
        <translation>Comparar con el pedido actual</translation>
    </message>
    <message>
        <source>Demand deviation</source>
        <translation>Desviación de demanda</translation>
    </message>
    <message>
        <source>The standard deviation of one period&apos;s sales. A fit of the sales history gives it; a spreadsheet&apos;s STDEV of recent periods will do. With a lead time or a fixed schedule, it calls for safety stock.</source>
        <translation>La desviación típica de las ventas de un periodo. La da un ajuste del historial de ventas; también sirve DESVEST de los últimos periodos en una hoja de cálculo. Con un plazo de entrega o un calendario fijo, exige stock de seguridad.</translation>
    </message>
    <message>
        <source>Demand varies</source>
        <translation>La demanda varía</translation>
    </message>
    <message>
        <source>Lead time deviation</source>
        <translation>Desviación del plazo</translation>
    </message>
    <message>
        <source>The standard deviation of the time from order to delivery. About a quarter of the gap between the quickest delivery and the slowest. It calls for safety stock.</source>
        <translation>La desviación típica del tiempo entre pedido y entrega. Más o menos un cuarto de la diferencia entre la entrega más rápida y la más lenta. Exige stock de seguridad.</translation>
    </message>
    <message>
        <source>Deliveries come early or late</source>
        <translation>Las entregas se adelantan o se retrasan</translation>
    </message>
    <message>
        <source>Service level</source>
        <translation>Nivel de servicio</translation>
    </message>
    <message>
        <source>The least share of deliveries that arrive before the stock has run out, however short it then is. For a share of the units demanded, use the fill rate.</source>
        <translation>La fracción mínima de entregas que llegan antes de agotarse el stock, sea cual sea la falta. Para una fracción de las unidades demandadas, use la tasa de servicio.</translation>
    </message>
    <message>
        <source>Most deliveries must come before stock runs out</source>
        <translation>Casi todas las entregas deben llegar antes de agotarse el stock</translation>
    </message>
    <message>
        <source>Stock on hand</source>
        <translation>Stock disponible</translation>
    </message>
    <message>
        <source>The units on the shelf now; negative if customers are waiting. It gives what to order today.</source>
        <translation>Las unidades que hay ahora; negativo si hay clientes esperando. Indica qué pedir hoy.</translation>
    </message>
    <message>
        <source>Say what to order today</source>
        <translation>Decir qué pedir hoy</translation>
    </message>
    <message>
        <source>On order</source>
        <translation>En camino</translation>
    </message>
    <message>
        <source>The units that have been ordered and have not yet arrived.</source>
        <translation>Las unidades pedidas que aún no han llegado.</translation>
    </message>
    <message>
        <source>Supplier&apos;s order cost</source>
        <translation>Coste de pedido al proveedor</translation>
    </message>
    <message>
        <source>What one order from this supplier costs, whichever items are on it: the delivery and the paperwork. It may stand on one of the supplier&apos;s rows. Only a plan uses it.</source>
        <translation>Lo que cuesta un pedido a este proveedor, lleve los artículos que lleve: la entrega y el papeleo. Puede figurar en una sola fila del proveedor. Solo lo usa el plan.</translation>
    </message>
    <message>
        <source>Supplier&apos;s minimum value</source>
        <translation>Importe mínimo del proveedor</translation>
    </message>
    <message>
        <source>The least that an order from this supplier may be worth. It may stand on one of the supplier&apos;s rows. Only a plan uses it.</source>
        <translation>El importe mínimo de un pedido a este proveedor. Puede figurar en una sola fila del proveedor. Solo lo usa el plan.</translation>
    </message>
    <message>
        <source>Space per unit</source>
        <translation>Espacio por unidad</translation>
    </message>
    <message>
        <source>The room that one unit takes, in the measure of the space limit: litres, facings or pallets. Only a plan uses it.</source>
        <translation>El sitio que ocupa una unidad, en la medida del límite de espacio: litros, frentes o palés. Solo lo usa el plan.</translation>
    </message>
    <message>
        <source>Stock budget</source>
        <translation>Presupuesto de stock</translation>
    </message>
    <message>
        <source>The most that the stock of all items may be worth, with each at its peak. It holds for the whole sheet, and may stand on one row. Only a plan uses it.</source>
        <translation>El valor máximo del stock de todos los artículos, cada uno en su pico. Vale para toda la hoja y puede figurar en una sola fila. Solo lo usa el plan.</translation>
    </message>
    <message>
        <source>Space limit</source>
        <translation>Límite de espacio</translation>
    </message>
    <message>
        <source>The most room that all items may take, with each at its peak. It holds for the whole sheet, and may stand on one row. Only a plan uses it.</source>
        <translation>El sitio máximo que pueden ocupar todos los artículos, cada uno en su pico. Vale para toda la hoja y puede figurar en una sola fila. Solo lo usa el plan.</translation>
    </message>
    <message>
        <source>Credit period</source>
        <translation>Plazo de pago</translation>
    </message>
    <message>
        <source>The time from a delivery until the supplier must be paid: 30 days for net 30.</source>
        <translation>El tiempo desde una entrega hasta que hay que pagar al proveedor: 30 días si se paga a 30 días.</translation>
    </message>
    <message>
        <source>The supplier gives time to pay</source>
        <translation>El proveedor da tiempo para pagar</translation>
    </message>
    <message>
        <source>Interest earned</source>
        <translation>Interés ganado</translation>
    </message>
    <message>
        <source>What the takings earn in one period while the supplier is not yet due. Use your deposit rate, or the overdraft rate if they reduce an overdraft.</source>
        <translation>Lo que rinden los ingresos en un periodo mientras no vence el pago al proveedor. Use el tipo de su depósito, o el del descubierto si lo reducen.</translation>
    </message>
    <message>
        <source>Interest charged</source>
        <translation>Interés pagado</translation>
    </message>
    <message>
        <source>What the money in stock that has been paid for costs in one period. It adds to the holding rate, so leave the cost of capital out of that.</source>
        <translation>Lo que cuesta en un periodo el dinero del stock ya pagado. Se suma a la tasa de almacenaje, así que no incluya en ella el coste del capital.</translation>
    </message>
    <message>
        <source>Production rate</source>
        <translation>Ritmo de producción</translation>
    </message>
    <message>
        <source>Units made in one period while the line runs, defective ones included. A lot then comes in bit by bit, and the order cost is that of a set-up.</source>
        <translation>Unidades fabricadas en un periodo con la línea en marcha, incluidas las defectuosas. El lote entra entonces poco a poco, y el coste de pedido es el de preparación.</translation>
    </message>
    <message>
        <source>We make it ourselves, at a limited rate</source>
        <translation>Lo fabricamos nosotros, a un ritmo limitado</translation>
    </message>
    <message>
        <source>Defective share</source>
        <translation>Fracción defectuosa</translation>
    </message>
    <message>
        <source>The share of each delivery that cannot be sold. It is found and set aside on arrival. Divide the rejects by the units received.</source>
        <translation>La fracción de cada entrega que no se puede vender. Se detecta y se aparta al llegar. Divida los rechazos entre las unidades recibidas.</translation>
    </message>
    <message>
        <source>Some units arrive defective</source>
        <translation>Algunas unidades llegan defectuosas</translation>
    </message>
    <message>
        <source>Defect refund</source>
        <translation>Abono por defecto</translation>
    </message>
    <message>
        <source>What the supplier or a salvage buyer pays for each defective unit, up to the lowest unit cost.</source>
        <translation>Lo que el proveedor o un comprador de saldos paga por cada unidad defectuosa, hasta el menor coste unitario.</translation>
    </message>
    <message>
        <source>Carbon per unit</source>
        <translation>Carbono por unidad</translation>
    </message>
    <message>
        <source>The kg of CO₂e that making one unit emits. The supplier&apos;s product footprint gives it.</source>
        <translation>Los kg de CO₂e que emite fabricar una unidad. Los da la huella de producto del proveedor.</translation>
    </message>
    <message>
        <source>Count its carbon emissions</source>
        <translation>Contar sus emisiones de carbono</translation>
    </message>
    <message>
        <source>Carbon per order</source>
        <translation>Carbono por pedido</translation>
    </message>
    <message>
        <source>The kg of CO₂e that one delivery emits whatever its size. A lorry emits about 1 kg for each km.</source>
        <translation>Los kg de CO₂e que emite una entrega, sea cual sea su tamaño. Un camión emite cerca de 1 kg por km.</translation>
    </message>
    <message>
        <source>Carbon in storage</source>
        <translation>Carbono en almacén</translation>
    </message>
    <message>
        <source>The kg of CO₂e that keeping one unit for one period emits. Divide the emissions of cooling, heat and light by the mean stock.</source>
        <translation>Los kg de CO₂e que emite guardar una unidad un periodo. Divida las emisiones de frío, calefacción y luz entre el stock medio.</translation>
    </message>
    <message>
        <source>Carbon price</source>
        <translation>Precio del carbono</translation>
    </message>
    <message>
        <source>The tax, allowance or internal charge for each kg of CO₂e. 80 a tonne is 0.08.</source>
        <translation>El impuesto, derecho o cargo interno por cada kg de CO₂e. 80 por tonelada es 0,08.</translation>
    </message>
    <message>
        <source>Emissions cap</source>
        <translation>Tope de emisiones</translation>
    </message>
    <message>
        <source>The most kg of CO₂e that the item may emit in one period.</source>
        <translation>El máximo de kg de CO₂e que el artículo puede emitir en un periodo.</translation>
    </message>
    <message>
        <source>Carbon emissions are capped</source>
        <translation>Las emisiones de carbono tienen un tope</translation>
    </message>
    <message>
        <source>Advertising lift</source>
        <translation>Efecto publicitario</translation>
    </message>
    <message>
        <source>The most that advertising could add to the demand, as a share of it: 0.3 is 30% more at an unlimited spend. The best spend is found for you.</source>
        <translation>Lo máximo que la publicidad podría añadir a la demanda, como fracción de ella: 0,3 es un 30% más con un gasto ilimitado. El mejor gasto se calcula solo.</translation>
    </message>
    <message>
        <source>Advertising raises sales</source>
        <translation>La publicidad aumenta las ventas</translation>
    </message>
    <message>
        <source>Spend for half the lift</source>
        <translation>Gasto para medio efecto</translation>
    </message>
    <message>
        <source>The spend in one period that brings half of the advertising lift. If a spend A brought a share x of the lift, it is A·(1 − x)/x.</source>
        <translation>El gasto por periodo que logra la mitad del efecto publicitario. Si un gasto A logró una fracción x del efecto, es A·(1 − x)/x.</translation>
    </message>
    <message>
        <source>Warehouse order cost</source>
        <translation>Coste de lote en la central</translation>
    </message>
    <message>
        <source>The cost of one batch into the warehouse that supplies you, whatever its size. The best number of deliveries from each batch is found for you.</source>
        <translation>El coste de un lote que entra en el almacén central que le abastece, sea cual sea su tamaño. El mejor número de entregas por lote se calcula solo.</translation>
    </message>
    <message>
        <source>A warehouse upstream buys in batches</source>
        <translation>Un almacén central compra por lotes</translation>
    </message>
    <message>
        <source>Warehouse holding cost</source>
        <translation>Almacenaje en la central</translation>
    </message>
    <message>
        <source>The cost of keeping one unit in that warehouse for one period. It is usually less than on your own shelf.</source>
        <translation>El coste de guardar una unidad un periodo en ese almacén. Suele ser menor que en su propia estantería.</translation>
    </message>
    <message>
        <source>Straight line</source>
        <translation>Línea recta</translation>
    </message>
    <message>
        <source>Constant elasticity</source>
        <translation>Elasticidad constante</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <source>The whole order</source>
        <translation>Todo el pedido</translation>
    </message>
    <message>
        <source>Units past the break</source>
        <translation>Unidades sobre el tramo</translation>
    </message>
    <message>
        <source>Demand curve</source>
        <translation>Curva de demanda</translation>
    </message>
    <message>
        <source>How sales go on falling away from today&apos;s price. The three agree near it. A straight line ends at zero; the other two never do.</source>
        <translation>Cómo siguen cayendo las ventas lejos del precio actual. Cerca de él, las tres coinciden. Una recta acaba en cero; las otras dos, nunca.</translation>
    </message>
    <message>
        <source>Discount on</source>
        <translation>Descuento en</translation>
    </message>
    <message>
        <source>Whether a break&apos;s cost applies to every unit of the order, or only to the units beyond the break.</source>
        <translation>Si el coste de un tramo se aplica a todas las unidades del pedido o solo a las que superan el tramo.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>Holding</source>
        <translation>Almacenaje</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Espera</translation>
    </message>
    <message>
        <source>Spoilage</source>
        <translation>Merma</translation>
    </message>
    <message>
        <source>Lost goodwill</source>
        <translation>Prestigio perdido</translation>
    </message>
    <message>
        <source>Interest</source>
        <translation>Intereses</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defectos</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>Carbono</translation>
    </message>
    <message>
        <source>Advertising</source>
        <translation>Publicidad</translation>
    </message>
    <message>
        <source>Warehouse</source>
        <translation>Central</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Backorders</source>
        <translation>Pendientes</translation>
    </message>
    <message>
        <source>Peak stock</source>
        <translation>Stock máximo</translation>
    </message>
    <message>
        <source>Stock lasts</source>
        <translation>Stock dura</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Beneficio</translation>
    </message>
    <message>
        <source>%1 is %2 but must be %3</source>
        <translation>%1 es %2, pero debe ser %3</translation>
    </message>
    <message>
        <source>%1 needs a value for %2</source>
        <translation>%1 necesita un valor de %2</translation>
    </message>
    <message>
        <source>%1 is 0 and so is %2, but one must be above 0</source>
        <translation>%1 es 0 y %2 también, pero uno de los dos valores debe ser mayor que 0</translation>
    </message>
    <message>
        <source>%1 is 0, which needs a %2 or a %3 to limit the price</source>
        <translation>%1 es 0, lo que exige %2 o %3 para limitar el precio</translation>
    </message>
    <message>
        <source>%1 is %2 but must be at least %3, which is a part of it</source>
        <translation>%1 es %2, pero debe ser al menos %3, que forma parte de ese valor</translation>
    </message>
    <message>
        <source>%1 is 0 but must be above 0 to go with an %2</source>
        <translation>%1 es 0, pero debe ser mayor que 0 si hay %2</translation>
    </message>
    <message>
        <source>with %1 and this demand_curve, profit rises with the price for ever: give a %2 or a %3</source>
        <translation>con %1 y esta curva de demanda, el beneficio sube sin fin con el precio: indique %2 o %3</translation>
    </message>
    <message>
        <source>a constant %1 has no limit to its demand at a price of 0: give a %2 or a %3 above 0</source>
        <translation>con %1 constante, la demanda no tiene límite a precio 0: indique %2 o %3 mayor que 0</translation>
    </message>
    <message>
        <source>%1 is %2 but must be above %3</source>
        <translation>%1 es %2, pero debe ser mayor que %3</translation>
    </message>
    <message>
        <source>%1 is %2 but must be below %3</source>
        <translation>%1 es %2, pero debe ser menor que %3</translation>
    </message>
    <message>
        <source>%1 is 0, so a %2 makes stock free to keep: give a %3 above 0</source>
        <translation>%1 es 0, así que con %2 guardar stock sale gratis: indique %3 mayor que 0</translation>
    </message>
    <message>
        <source>%1 cannot be combined with a pattern in the cycle (%2 and %3): make one of them 0</source>
        <translation>%1 no se puede combinar con un patrón en el ciclo (%2 y %3): ponga uno de los valores a 0</translation>
    </message>
    <message>
        <source>%1 cannot be combined with a pattern in the cycle (%2 and %3): make %4 1</source>
        <translation>%1 no se puede combinar con un patrón en el ciclo (%2 y %3): ponga %4 a 1</translation>
    </message>
    <message>
        <source>%1 cannot be combined with %2: make %3 0</source>
        <translation>%1 no se puede combinar con %2: ponga %3 a 0</translation>
    </message>
    <message>
        <source>%1 is %2 but must be at most %3</source>
        <translation>%1 es %2, pero debe ser como mucho %3</translation>
    </message>
    <message>
        <source>0, or from %1 to %2 in size</source>
        <translation>0, o de %1 a %2 en valor absoluto</translation>
    </message>
    <message>
        <source>from 0 to below 1</source>
        <translation>de 0 a menos de 1</translation>
    </message>
    <message>
        <source>above 0 and below 1</source>
        <translation>mayor que 0 y menor que 1</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>0 or more</source>
        <translation>0 o más</translation>
    </message>
    <message>
        <source>above 0</source>
        <translation>mayor que 0</translation>
    </message>
    <message>
        <source>0 or more (if not 0, from %1 to %2)</source>
        <translation>0 o más (si no es 0, de %1 a %2)</translation>
    </message>
    <message>
        <source>above 0 (from %1 to %2)</source>
        <translation>mayor que 0 (de %1 a %2)</translation>
    </message>
    <message>
        <source>%1 or inf</source>
        <translation>%1 o inf</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>the items are matched by %1</source>
        <translation>los artículos se emparejan por %1</translation>
    </message>
    <message>
        <source>left as they were, for want of usable sales</source>
        <translation>sin cambios, por falta de ventas utilizables</translation>
    </message>
    <message>
        <source>left as they were, as their time unit is not a day, week, month or year</source>
        <translation>sin cambios, porque su unidad de tiempo no es día, semana, mes ni año</translation>
    </message>
    <message>
        <source>on several rows, each of which gets all the sales</source>
        <translation>en varias filas, cada una de las cuales recibe todas las ventas</translation>
    </message>
    <message>
        <source>without a time unit, so check that their costs are for a %1</source>
        <translation>sin unidad de tiempo, así que compruebe que sus costes son por %1</translation>
    </message>
    <message>
        <source>taken to count in the same periods as the sales, which have no time unit</source>
        <translation>contados en los mismos periodos que las ventas, que no tienen unidad de tiempo</translation>
    </message>
    <message>
        <source>last sold at a price outside their own limits</source>
        <translation>vendidos por última vez a un precio fuera de sus propios límites</translation>
    </message>
    <message numerus="yes">
        <source>updated the demand of %1 of %n item(s)</source>
        <translation>
            <numerusform>se actualizó la demanda de %1 de %n artículo</numerusform>
            <numerusform>se actualizó la demanda de %1 de %n artículos</numerusform>
        </translation>
    </message>
    <message>
        <source>sold, but not in the list</source>
        <translation>vendidos, pero no están en la lista</translation>
    </message>
    <message>
        <source>in the list, but not in the sales</source>
        <translation>en la lista, pero no en las ventas</translation>
    </message>
    <message>
        <source>the column %1 is not used, because %2 gives %3</source>
        <translation>la columna %1 no se usa, porque %2 da %3</translation>
    </message>
    <message>
        <source>the column %1 is not used, though it may mean %2</source>
        <translation>la columna %1 no se usa, aunque quizá signifique %2</translation>
    </message>
    <message>
        <source>the column %1 is not used, though it may mean %2 (%3)</source>
        <translation>la columna %1 no se usa, aunque quizá signifique %2 (%3)</translation>
    </message>
    <message>
        <source>the column %1 looks like a rule, but is not one that Pricelot can use</source>
        <translation>la columna %1 parece una regla, pero no una que Pricelot pueda usar</translation>
    </message>
    <message>
        <source>the column %1 is not used: it resembles %2, but has other words or another unit</source>
        <translation>la columna %1 no se usa: se parece a %2, pero tiene otras palabras u otra unidad</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1 como %2</translation>
    </message>
    <message>
        <source>%1 as %2 (%3)</source>
        <translation>%1 como %2 (%3)</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>se leyó %1</translation>
    </message>
    <message>
        <source>what shares a name with a result is kept as %1</source>
        <translation>lo que se llama igual que un resultado se conserva como %1</translation>
    </message>
    <message>
        <source>a period is one %1, as in %2</source>
        <translation>el periodo es: %1, como en %2</translation>
    </message>
    <message>
        <source>%1 is in %2 and %3 in %4, but no currency is converted</source>
        <translation>%1 está en %2 y %3 en %4, pero no se convierte ninguna moneda</translation>
    </message>
    <message>
        <source>a unit is given for %1, but no column is read as that</source>
        <translation>se indica una unidad para %1, pero ninguna columna se lee como tal</translation>
    </message>
    <message>
        <source>%1 is no unit for %2</source>
        <translation>%1 no es una unidad de %2</translation>
    </message>
    <message>
        <source>%1 has values such as %2, which may be percentages or fractions</source>
        <translation>%1 tiene valores como %2, que pueden ser porcentajes o fracciones</translation>
    </message>
    <message>
        <source>%1 is %2 but names no period</source>
        <translation>%1 es %2, pero no indica periodo</translation>
    </message>
    <message>
        <source>%1 is %2, which is read as per %3; if it is yearly, add &quot;a year&quot;</source>
        <translation>%1 es %2, que se lee por %3; si es anual, añada &quot;/año&quot;</translation>
    </message>
    <message>
        <source>%1 names a period, but the demand does not</source>
        <translation>%1 indica un periodo, pero la demanda no</translation>
    </message>
    <message>
        <source>%1 has values such as %2, which may be days, weeks or months</source>
        <translation>%1 tiene valores como %2, que pueden ser días, semanas o meses</translation>
    </message>
    <message>
        <source>%1 has values such as %2 but names no period: they may be per day, week, month or year</source>
        <translation>%1 tiene valores como %2, pero no indica periodo: pueden ser por día, semana, mes o año</translation>
    </message>
    <message>
        <source>the row at line %1 is longer than 1 MB, which is the limit</source>
        <translation>la fila de la línea %1 supera 1 MB, que es el límite</translation>
    </message>
    <message>
        <source>it may have an open quote</source>
        <translation>puede que tenga unas comillas abiertas</translation>
    </message>
    <message>
        <source>line %1 has an open quote that is never closed, so the rest of the file cannot be read</source>
        <translation>la línea %1 abre unas comillas que nunca se cierran, así que no se puede leer el resto del archivo</translation>
    </message>
    <message>
        <source>line %1 has an open quote that is never closed; the file may be cut off</source>
        <translation>la línea %1 abre unas comillas que nunca se cierran; puede que el archivo esté cortado</translation>
    </message>
    <message>
        <source>the column %1 is matched to both %2 and %3</source>
        <translation>la columna %1 está asignada a la vez a %2 y a %3</translation>
    </message>
    <message>
        <source>%1 is matched twice</source>
        <translation>%1 se ha asignado dos veces</translation>
    </message>
    <message>
        <source>the column %1 could be %2 or %3</source>
        <translation>la columna %1 podría ser %2 o %3</translation>
    </message>
    <message>
        <source>the columns %1 and %2 are the same input, %3</source>
        <translation>las columnas %1 y %2 son el mismo dato, %3</translation>
    </message>
    <message>
        <source>there is no column %1; the columns are %2</source>
        <translation>no existe la columna %1; las columnas son %2</translation>
    </message>
    <message>
        <source>more</source>
        <translation>más</translation>
    </message>
    <message>
        <source>line %1 has %2 cell under %3 headers, so %4 is missing</source>
        <translation>la línea %1 tiene %2 celda bajo %3 encabezados, así que falta %4</translation>
    </message>
    <message>
        <source>line %1 has %2 cells under %3 headers, so %4 is missing</source>
        <translation>la línea %1 tiene %2 celdas bajo %3 encabezados, así que falta %4</translation>
    </message>
    <message>
        <source>line %1 gives the columns&apos; units</source>
        <translation>la línea %1 da las unidades de las columnas</translation>
    </message>
    <message>
        <source>line %1 is a total, and was left out</source>
        <translation>la línea %1 es un total y se omitió</translation>
    </message>
    <message>
        <source>line %1 looks like a total, but is read as an item; delete it if it is none</source>
        <translation>la línea %1 parece un total, pero se lee como artículo; bórrela si no lo es</translation>
    </message>
    <message>
        <source>more totals follow, and were left out too</source>
        <translation>siguen más totales, que también se omitieron</translation>
    </message>
    <message>
        <source>%1 on line %2 is ambiguous: it may mean %3 or %4</source>
        <translation>%1 en la línea %2 es ambiguo: puede ser %3 o %4</translation>
    </message>
    <message>
        <source>%1 is %2 but must be a number, %3</source>
        <translation>%1 es %2, pero debe ser un número, %3</translation>
    </message>
    <message>
        <source>%1 is %2, but this sheet&apos;s numbers have a decimal point</source>
        <translation>%1 es %2, pero los números de esta hoja llevan punto decimal</translation>
    </message>
    <message>
        <source>%1 is %2, but this sheet&apos;s numbers have a decimal comma</source>
        <translation>%1 es %2, pero los números de esta hoja llevan coma decimal</translation>
    </message>
    <message>
        <source>%1 is %2, which is not in a unit that it can have</source>
        <translation>%1 es %2, que no está en una unidad admitida</translation>
    </message>
    <message>
        <source>%1 is %2 but names no period; write it as in 25% a year</source>
        <translation>%1 es %2, pero no indica periodo; escríbalo como 25%/año</translation>
    </message>
    <message>
        <source>%1 is %2, which needs a time unit such as day, week, month or year</source>
        <translation>%1 es %2, que necesita una unidad de tiempo como día, semana, mes o año</translation>
    </message>
    <message>
        <source>%1 is %2, which needs a %3</source>
        <translation>%1 es %2, que necesita %3</translation>
    </message>
    <message>
        <source>%1 may mark promotions too, but is not used</source>
        <translation>puede que %1 también marque promociones, pero no se usa</translation>
    </message>
    <message>
        <source>%1 could each be the %2</source>
        <translation>cualquiera de %1 podría ser «%2»</translation>
    </message>
    <message>
        <source>no column is clearly the %1 among %2</source>
        <translation>ninguna columna es claramente «%1» entre %2</translation>
    </message>
    <message>
        <source>the %1 from the headings</source>
        <translation>%1 de los títulos</translation>
    </message>
    <message>
        <source>the %1 from %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>reading %1</source>
        <translation>se lee %1</translation>
    </message>
    <message>
        <source>the dates are ambiguous: %1 could start with the day or the year</source>
        <translation>las fechas son ambiguas: %1 podría empezar por el día o por el año</translation>
    </message>
    <message>
        <source>some dates have the day first and others the month</source>
        <translation>unas fechas empiezan por el día y otras por el mes</translation>
    </message>
    <message>
        <source>the dates are ambiguous: the day or the month could come first</source>
        <translation>las fechas son ambiguas: podrían empezar por el día o por el mes</translation>
    </message>
    <message>
        <source>the dates are read with the year first</source>
        <translation>las fechas se leen con el año primero</translation>
    </message>
    <message>
        <source>line %1: the date %2 does not exist, or is not written like the others</source>
        <translation>línea %1: la fecha %2 no existe o no está escrita como las demás</translation>
    </message>
    <message>
        <source>the dates have no year, so a new year starts where they start again</source>
        <translation>las fechas no llevan año, así que empieza uno nuevo cada vez que vuelven a empezar</translation>
    </message>
    <message>
        <source>the dates have no year, and count as those of one</source>
        <translation>las fechas no llevan año y cuentan como de uno solo</translation>
    </message>
    <message>
        <source>%1 is taken for the item, as its names split the rows of each date</source>
        <translation>%1 se toma como artículo, porque sus nombres separan las filas de cada fecha</translation>
    </message>
    <message>
        <source>all rows count as one item, whatever their %1</source>
        <translation>todas las filas cuentan como un artículo, sea cual sea su %1</translation>
    </message>
    <message>
        <source>the item</source>
        <translation>el artículo</translation>
    </message>
    <message>
        <source>%1 is counted both in %2 and in %3, which do not convert</source>
        <translation>%1 se cuenta tanto en %2 como en %3, que no son convertibles</translation>
    </message>
    <message>
        <source>%1 is priced both in %2 and in %3, which do not convert</source>
        <translation>%1 tiene precio tanto en %2 como en %3, que no son convertibles</translation>
    </message>
    <message>
        <source>pieces</source>
        <translation>piezas</translation>
    </message>
    <message numerus="yes">
        <source>the mixed units of %n item(s) were converted, the first to %1</source>
        <translation>
            <numerusform>se convirtieron las unidades mezcladas de %n artículo, a %1</numerusform>
            <numerusform>se convirtieron las unidades mezcladas de %n artículos, las del primero a %1</numerusform>
        </translation>
    </message>
    <message>
        <source>a percentage</source>
        <translation>un porcentaje</translation>
    </message>
    <message>
        <source>a share of the price, 0.2 for 20%</source>
        <translation>una fracción del precio, 0,2 para el 20%</translation>
    </message>
    <message>
        <source>an amount for the whole line</source>
        <translation>un importe por toda la línea</translation>
    </message>
    <message>
        <source>an amount for each unit</source>
        <translation>un importe por unidad</translation>
    </message>
    <message>
        <source>%1 could be the units sold or the revenue</source>
        <translation>%1 podría ser las unidades vendidas o los ingresos</translation>
    </message>
    <message>
        <source>%1 is taken for units, not money</source>
        <translation>%1 se toma como unidades, no como dinero</translation>
    </message>
    <message>
        <source>%1 grows with the units, so it is the total of a line</source>
        <translation>%1 crece con las unidades, así que es el total de una línea</translation>
    </message>
    <message>
        <source>%1 grows with the units, but is read as the price of one</source>
        <translation>%1 crece con las unidades, pero se lee como el precio de una</translation>
    </message>
    <message>
        <source>%1 does not grow with the units, so it is the price of one</source>
        <translation>%1 no crece con las unidades, así que es el precio de una</translation>
    </message>
    <message>
        <source>%1 shows that less than %2 was paid</source>
        <translation>%1 muestra que se pagó menos que %2</translation>
    </message>
    <message>
        <source>%1 is taken to be after %2</source>
        <translation>se entiende que %1 ya descuenta %2</translation>
    </message>
    <message>
        <source>%1 is taken off as %2</source>
        <translation>%1 se descuenta como %2</translation>
    </message>
    <message>
        <source>%1 could be a percentage or an amount of money</source>
        <translation>%1 podría ser un porcentaje o un importe</translation>
    </message>
    <message>
        <source>the price and the %1 cannot be the same column</source>
        <translation>el precio y «%1» no pueden ser la misma columna</translation>
    </message>
    <message>
        <source>%1 grows with the units, so it is the cost of a line</source>
        <translation>%1 crece con las unidades, así que es el coste de una línea</translation>
    </message>
    <message>
        <source>counting the gaps as zero would make more than 50 million periods</source>
        <translation>contar los huecos como cero daría más de 50 millones de periodos</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n periodo</numerusform>
            <numerusform>%n periodos</numerusform>
        </translation>
    </message>
    <message>
        <source>a gap is missing data</source>
        <translation>un hueco es un dato que falta</translation>
    </message>
    <message>
        <source>when nothing at all was sold, the shop counts as closed</source>
        <translation>cuando no se vendió nada en absoluto, la tienda cuenta como cerrada</translation>
    </message>
    <message>
        <source>there are no dates, so each row is one period</source>
        <translation>no hay fechas, así que cada fila es un periodo</translation>
    </message>
    <message>
        <source>no column names the item, so rows of the same date are added up</source>
        <translation>ninguna columna nombra el artículo, así que se suman las filas de la misma fecha</translation>
    </message>
    <message>
        <source>a period is %1</source>
        <translation>un periodo es %1</translation>
    </message>
    <message>
        <source>a period is %1, and demand is given per %2</source>
        <translation>un periodo es %1, y la demanda se da por %2</translation>
    </message>
    <message>
        <source>a number up to 1e15</source>
        <translation>un número de hasta 1e15</translation>
    </message>
    <message>
        <source>a number from 0 to 1e15</source>
        <translation>un número de 0 a 1e15</translation>
    </message>
    <message>
        <source>yes, no or a number</source>
        <translation>sí, no o un número</translation>
    </message>
    <message>
        <source>no more than the price</source>
        <translation>como mucho el precio</translation>
    </message>
    <message>
        <source>such that the price and the units are at most 1e15</source>
        <translation>tal que el precio y las unidades no pasen de 1e15</translation>
    </message>
    <message>
        <source>line %1: there are more than 65,535 units of measure</source>
        <translation>línea %1: hay más de 65 535 unidades de medida</translation>
    </message>
    <message numerus="yes">
        <source>(the row was|%n rows were) left out</source>
        <translation>
            <numerusform>se omitió la fila</numerusform>
            <numerusform>se omitieron %n filas</numerusform>
        </translation>
    </message>
    <message>
        <source>line %1: the item has no name</source>
        <translation>línea %1: el artículo no tiene nombre</translation>
    </message>
    <message>
        <source>line %1: %2 is %3 but must be %4</source>
        <translation>línea %1: %2 es %3, pero debe ser %4</translation>
    </message>
    <message>
        <source>a date or a period number</source>
        <translation>una fecha o un número de periodo</translation>
    </message>
    <message>
        <source>one day</source>
        <translation>un día</translation>
    </message>
    <message>
        <source>one week</source>
        <translation>una semana</translation>
    </message>
    <message>
        <source>one month</source>
        <translation>un mes</translation>
    </message>
    <message>
        <source>3 months</source>
        <translation>3 meses</translation>
    </message>
    <message>
        <source>a third of a month</source>
        <translation>un tercio de mes</translation>
    </message>
    <message>
        <source>2 weeks</source>
        <translation>2 semanas</translation>
    </message>
    <message>
        <source>half a month</source>
        <translation>medio mes</translation>
    </message>
    <message>
        <source>3 weeks</source>
        <translation>3 semanas</translation>
    </message>
    <message>
        <source>4 weeks</source>
        <translation>4 semanas</translation>
    </message>
    <message>
        <source>2 months</source>
        <translation>2 meses</translation>
    </message>
    <message>
        <source>4 months</source>
        <translation>4 meses</translation>
    </message>
    <message>
        <source>6 months</source>
        <translation>6 meses</translation>
    </message>
    <message>
        <source>12 months</source>
        <translation>12 meses</translation>
    </message>
    <message>
        <source>this is a PDF document, not a CSV file; save the sheet that it was made from as CSV</source>
        <translation>esto es un documento PDF, no un archivo CSV; guarde como CSV la hoja de la que salió</translation>
    </message>
    <message>
        <source>this is a compressed (gzip) file, not a CSV file; unpack it first</source>
        <translation>esto es un archivo comprimido (gzip), no un archivo CSV; descomprímalo primero</translation>
    </message>
    <message>
        <source>this is a PNG image, not a CSV file; save the sheet from the spreadsheet as CSV</source>
        <translation>esto es una imagen PNG, no un archivo CSV; guarde la hoja como CSV desde la hoja de cálculo</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>this is a binary file, not a CSV file; save the sheet from the spreadsheet as CSV</source>
        <translation>esto es un archivo binario, no un archivo CSV; guarde la hoja como CSV desde la hoja de cálculo</translation>
    </message>
    <message>
        <source>the text was read as %1</source>
        <translation>el texto se leyó como %1</translation>
    </message>
    <message>
        <source>the encoding %1 is unknown; try utf-8, utf-16, windows-1252 or shift_jis</source>
        <translation>la codificación %1 es desconocida; pruebe utf-8, utf-16, windows-1252 o shift_jis</translation>
    </message>
    <message>
        <source>some lines are not UTF-8 and were read as %1</source>
        <translation>algunas líneas no son UTF-8 y se leyeron como %1</translation>
    </message>
    <message>
        <source>the text is not UTF-8 and was read as %1</source>
        <translation>el texto no es UTF-8 y se leyó como %1</translation>
    </message>
    <message>
        <source>some bytes are not valid %1 text and are shown as �</source>
        <translation>algunos bytes no son texto %1 válido y se muestran como �</translation>
    </message>
    <message>
        <source>the workbook is larger than 2 GB, which is the limit</source>
        <translation>el libro supera 2 GB, que es el límite</translation>
    </message>
    <message>
        <source>a workbook in a pipe needs a temporary file: %1</source>
        <translation>un libro en una tubería necesita un archivo temporal: %1</translation>
    </message>
    <message>
        <source>the workbook is damaged (%1); open it in the spreadsheet and save it again</source>
        <translation>el libro está dañado (%1); ábralo en la hoja de cálculo y guárdelo de nuevo</translation>
    </message>
    <message>
        <source>%1 is longer than it claims</source>
        <translation>%1 es más largo de lo que declara</translation>
    </message>
    <message>
        <source>its list of contents cannot be read, so it may be cut off</source>
        <translation>no se puede leer su índice, así que puede estar cortado</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>falta %1</translation>
    </message>
    <message>
        <source>the workbook is protected by a password; save a copy without one</source>
        <translation>el libro está protegido con contraseña; guarde una copia sin ella</translation>
    </message>
    <message>
        <source>a part of the workbook unpacks to more than 2 GB, which is the limit; save the tab as CSV</source>
        <translation>una parte del libro ocupa más de 2 GB descomprimida, que es el límite; guarde la pestaña como CSV</translation>
    </message>
    <message>
        <source>the tab has more than 16,777,216 rows, which is the limit of the format</source>
        <translation>la pestaña tiene más de 16 777 216 filas, que es el límite del formato</translation>
    </message>
    <message>
        <source>this is an old Excel workbook (.xls), or one with a password; open it in the spreadsheet and save it as .xlsx or CSV, with no password</source>
        <translation>esto es un libro antiguo de Excel (.xls) o uno con contraseña; ábralo en la hoja de cálculo y guárdelo como .xlsx o CSV, sin contraseña</translation>
    </message>
    <message>
        <source>the cells of line %1 are out of order</source>
        <translation>las celdas de la línea %1 están desordenadas</translation>
    </message>
    <message>
        <source>this is a binary Excel workbook (.xlsb); open it in the spreadsheet and save it as .xlsx</source>
        <translation>esto es un libro binario de Excel (.xlsb); ábralo en la hoja de cálculo y guárdelo como .xlsx</translation>
    </message>
    <message>
        <source>this is a zip archive, but no .xlsx or .ods workbook; unpack it, or export the table as CSV</source>
        <translation>esto es un archivo zip, pero no un libro .xlsx ni .ods; descomprímalo o exporte la tabla como CSV</translation>
    </message>
    <message>
        <source>the workbook is too large for the memory that is free; save the tab as CSV</source>
        <translation>el libro es demasiado grande para la memoria libre; guarde la pestaña como CSV</translation>
    </message>
    <message>
        <source>there is no tab %1; the workbook has %2</source>
        <translation>no existe la pestaña %1; el libro tiene %2</translation>
    </message>
    <message>
        <source>the workbook is empty: no visible tab has a header row</source>
        <translation>el libro está vacío: ninguna pestaña visible tiene fila de encabezados</translation>
    </message>
    <message>
        <source>the tab %1 was read</source>
        <translation>se leyó la pestaña %1</translation>
    </message>
    <message>
        <source>line %1 has a formula that was never calculated; open the workbook in a spreadsheet and save it</source>
        <translation>la línea %1 tiene una fórmula que nunca se calculó; abra el libro en una hoja de cálculo y guárdelo</translation>
    </message>
    <message>
        <source>it lists more than 200,000 tabs, styles or parts</source>
        <translation>enumera más de 200 000 pestañas, estilos o partes</translation>
    </message>
    <message>
        <source>this is an Office document without a worksheet, or a damaged workbook</source>
        <translation>esto es un documento de Office sin hoja de cálculo, o un libro dañado</translation>
    </message>
    <message>
        <source>the workbook&apos;s shared texts pass 500 MB, which is the limit; save the tab as CSV</source>
        <translation>los textos compartidos del libro superan 500 MB, que es el límite; guarde la pestaña como CSV</translation>
    </message>
    <message>
        <source>line %1 refers to a text that is not there</source>
        <translation>la línea %1 remite a un texto que no existe</translation>
    </message>
    <message>
        <source>a workbook needs a temporary folder: %1</source>
        <translation>un libro necesita una carpeta temporal: %1</translation>
    </message>
    <message>
        <source>a workbook needs a temporary file, and none can be made</source>
        <translation>un libro necesita un archivo temporal y no se puede crear ninguno</translation>
    </message>
    <message>
        <source>a workbook holds at most 1,048,576 rows; write a CSV file</source>
        <translation>un libro admite como mucho 1 048 576 filas; escriba un archivo CSV</translation>
    </message>
    <message>
        <source>row %1 has a cell of over 32,767 characters, which a workbook cannot hold; write a CSV file</source>
        <translation>la fila %1 tiene una celda de más de 32 767 caracteres, que un libro no admite; escriba un archivo CSV</translation>
    </message>
    <message>
        <source>cannot read the temporary workbook: %1</source>
        <translation>no se puede leer el libro temporal: %1</translation>
    </message>
    <message>
        <source>the workbook does not read back whole: the temporary folder is full, or it passes 2 GB</source>
        <translation>el libro no se relee entero: la carpeta temporal está llena o supera 2 GB</translation>
    </message>
    <message>
        <source>a cell of the workbook is longer than 1 MB, which is the limit for a row</source>
        <translation>una celda del libro supera 1 MB, que es el límite de una fila</translation>
    </message>
    <message>
        <source>%1 has a tag of over 4 MB</source>
        <translation>%1 tiene una etiqueta de más de 4 MB</translation>
    </message>
    <message>
        <source>%1 is nested too deeply</source>
        <translation>%1 tiene demasiados niveles anidados</translation>
    </message>
    <message>
        <source>%1 has %2 for a count</source>
        <translation>%1 tiene %2 como recuento</translation>
    </message>
    <message>
        <source>%1 is %2 but must be one of %3</source>
        <translation>%1 es %2, pero debe ser uno de estos: %3</translation>
    </message>
    <message>
        <source>%1 is %2, which is a second %3</source>
        <translation>%1 es %2, que repite %3</translation>
    </message>
    <message>
        <source>%1 is empty but must be %2</source>
        <translation>%1 está en blanco, pero debe ser %2</translation>
    </message>
    <message>
        <source>the best price is at the edge of the prices seen, so a better one may lie beyond them</source>
        <translation>el mejor precio está en el borde de los precios observados, así que puede haber uno mejor más allá</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>no se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>no se puede abrir: %1</translation>
    </message>
    <message>
        <source>this is a folder, not a CSV file</source>
        <translation>esto es una carpeta, no un archivo CSV</translation>
    </message>
    <message>
        <source>cannot write %1: it is a workbook that Pricelot did not write, and its formulas and other tabs would be lost; choose a new name, such as %2</source>
        <translation>no se puede escribir %1: es un libro que Pricelot no escribió, y se perderían sus fórmulas y sus otras pestañas; elija un nombre nuevo, como %2</translation>
    </message>
    <message numerus="yes">
        <source>%n out-of-stock period(s) (was|were) left out</source>
        <translation>
            <numerusform>se omitió %n periodo sin stock</numerusform>
            <numerusform>se omitieron %n periodos sin stock</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n chosen period(s) (was|were) left out</source>
        <translation>
            <numerusform>se omitió %n periodo elegido</numerusform>
            <numerusform>se omitieron %n periodos elegidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n unreadable row(s) (was|were) left out</source>
        <translation>
            <numerusform>se omitió %n fila ilegible</numerusform>
            <numerusform>se omitieron %n filas ilegibles</numerusform>
        </translation>
    </message>
    <message>
        <source>returns exceed sales in %1 of the periods fitted; remove those rows if they are errors</source>
        <translation>las devoluciones superan las ventas en %1 de los periodos ajustados; quite esas filas si son errores</translation>
    </message>
    <message>
        <source>promotions (which take off %1%)</source>
        <translation>las promociones (que restan un %1%)</translation>
    </message>
    <message>
        <source>promotions (which add %1%)</source>
        <translation>las promociones (que suman un %1%)</translation>
    </message>
    <message>
        <source>a trend</source>
        <translation>una tendencia</translation>
    </message>
    <message>
        <source>the day of the week</source>
        <translation>el día de la semana</translation>
    </message>
    <message>
        <source>the season</source>
        <translation>la temporada</translation>
    </message>
    <message>
        <source>controlled for %1</source>
        <translation>se tuvo en cuenta %1</translation>
    </message>
    <message>
        <source>controlled for %1, which moved the elasticity from %2 to %3</source>
        <translation>se tuvo en cuenta %1, lo que movió la elasticidad de %2 a %3</translation>
    </message>
    <message>
        <source>it looks like a sales history, and not a list of items</source>
        <translation>parece un historial de ventas y no una lista de artículos</translation>
    </message>
    <message>
        <source>its headers</source>
        <translation>sus encabezados</translation>
    </message>
    <message>
        <source>its units</source>
        <translation>sus unidades</translation>
    </message>
    <message>
        <source>its title rows</source>
        <translation>sus filas de título</translation>
    </message>
    <message>
        <source>its rows of units or totals</source>
        <translation>sus filas de unidades o totales</translation>
    </message>
    <message>
        <source>its encoding</source>
        <translation>su codificación</translation>
    </message>
    <message>
        <source>its sep= line</source>
        <translation>su línea sep=</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of headings</source>
        <translation>
            <numerusform>%n fila de títulos</numerusform>
            <numerusform>%n filas de títulos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of totals</source>
        <translation>
            <numerusform>%n fila de totales</numerusform>
            <numerusform>%n filas de totales</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cancelled or refunded</source>
        <translation>
            <numerusform>%n fila cancelada o reembolsada</numerusform>
            <numerusform>%n filas canceladas o reembolsadas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) free of charge</source>
        <translation>
            <numerusform>%n fila sin cargo</numerusform>
            <numerusform>%n filas sin cargo</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with money but no units</source>
        <translation>
            <numerusform>%n fila con importe pero sin unidades</numerusform>
            <numerusform>%n filas con importe pero sin unidades</numerusform>
        </translation>
    </message>
    <message>
        <source>left out %1</source>
        <translation>se omitió: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) in all could not be read and were left out</source>
        <translation>
            <numerusform>%n fila en total no se pudo leer y se omitió</numerusform>
            <numerusform>%n filas en total no se pudieron leer y se omitieron</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>returns are taken off the sales of their period: %n row(s)</source>
        <translation>
            <numerusform>las devoluciones se restan de las ventas de su periodo: %n fila</numerusform>
            <numerusform>las devoluciones se restan de las ventas de su periodo: %n filas</numerusform>
        </translation>
    </message>
    <message>
        <source>names that differ only in case or in the form of a letter are separate items, such as %1 and %2</source>
        <translation>los nombres que solo difieren en mayúsculas o en la forma de una letra son artículos distintos, como %1 y %2</translation>
    </message>
    <message>
        <source>day</source>
        <translation>día</translation>
    </message>
    <message>
        <source>week</source>
        <translation>semana</translation>
    </message>
    <message>
        <source>month</source>
        <translation>mes</translation>
    </message>
    <message>
        <source>there are no sales below the header that can be read: %1</source>
        <translation>bajo el encabezado no hay ventas que se puedan leer: %1</translation>
    </message>
    <message>
        <source>there are no sales below the header</source>
        <translation>no hay ventas bajo el encabezado</translation>
    </message>
    <message>
        <source>%1 are missing</source>
        <translation>faltan %1</translation>
    </message>
    <message>
        <source>%1 is needed to say what to order</source>
        <translation>hace falta %1 para decir qué pedir</translation>
    </message>
    <message>
        <source>the sales file has no item of this name</source>
        <translation>el archivo de ventas no tiene ningún artículo con este nombre</translation>
    </message>
    <message>
        <source>the sales are by the %1, and the length of the time unit %2 is unknown</source>
        <translation>las ventas van por %1, y se desconoce la duración de la unidad de tiempo %2</translation>
    </message>
    <message>
        <source>its sales cannot be replayed: no period shows the demand, or it would take a million orders</source>
        <translation>sus ventas no se pueden reproducir: ningún periodo muestra la demanda, o haría falta un millón de pedidos</translation>
    </message>
    <message>
        <source>this is no workbook, so it has no tab %1; it was read whole</source>
        <translation>esto no es un libro, así que no tiene la pestaña %1; se leyó entero</translation>
    </message>
    <message>
        <source>the file is empty: it has no header row</source>
        <translation>el archivo está vacío: no tiene fila de encabezados</translation>
    </message>
    <message>
        <source>the header is on line %1; the rows above it were skipped</source>
        <translation>el encabezado está en la línea %1; se saltaron las filas anteriores</translation>
    </message>
    <message>
        <source>line %1 has a cell to the right of the table, which is left out</source>
        <translation>la línea %1 tiene una celda a la derecha de la tabla, que se omite</translation>
    </message>
    <message>
        <source>line %1 has %2 cells under %3 headers; put a cell with a comma in quotes</source>
        <translation>la línea %1 tiene %2 celdas bajo %3 encabezados; ponga entre comillas las celdas con coma</translation>
    </message>
    <message>
        <source>line %1 has %2 cells under %3 headers</source>
        <translation>la línea %1 tiene %2 celdas bajo %3 encabezados</translation>
    </message>
    <message>
        <source>a quote on line %1 makes one cell of %2 lines that look like rows; check for a stray quote</source>
        <translation>unas comillas en la línea %1 unen en una celda %2 líneas que parecen filas; busque unas comillas sueltas</translation>
    </message>
    <message>
        <source>a value is empty</source>
        <translation>hay un valor vacío</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 no es un número</translation>
    </message>
    <message>
        <source>%1; give a list such as %2 or a range from:to:count</source>
        <translation>%1; indique una lista como %2 o un rango desde:hasta:cantidad</translation>
    </message>
    <message>
        <source>that is more than %1 points, which is the limit</source>
        <translation>son más de %1 puntos, que es el límite</translation>
    </message>
    <message>
        <source>a range is three finite numbers, from:to:count</source>
        <translation>un rango son tres números finitos, desde:hasta:cantidad</translation>
    </message>
    <message>
        <source>the count of a range from:to:count must be a whole number, at least 2</source>
        <translation>la cantidad de un rango desde:hasta:cantidad debe ser un entero, al menos 2</translation>
    </message>
    <message>
        <source>%1, the price at which this %2 leaves no demand</source>
        <translation>%1, el precio al que con esta %2 no queda demanda</translation>
    </message>
    <message>
        <source>%1, the price at which base demand vanishes (%2 / %3)</source>
        <translation>%1, el precio al que desaparece la demanda base (%2 / %3)</translation>
    </message>
    <message>
        <source>the lowest %1 that would work is %2</source>
        <translation>el menor valor de %1 que serviría es %2</translation>
    </message>
    <message>
        <source>backorders are forbidden (%1 inf)</source>
        <translation>los pedidos pendientes están prohibidos (%1 inf)</translation>
    </message>
    <message>
        <source>a %1 of %2 is assumed</source>
        <translation>se supone %1 de %2</translation>
    </message>
    <message>
        <source>without an %1 the price stays at %2</source>
        <translation>sin %1 el precio se queda en %2</translation>
    </message>
    <message>
        <source>the price may not be below %1</source>
        <translation>el precio no puede ser menor que %1</translation>
    </message>
    <message>
        <source>the price may not be above %1</source>
        <translation>el precio no puede ser mayor que %1</translation>
    </message>
    <message>
        <source>the item sells %2 units a period</source>
        <translation>el artículo vende %2 unidades por periodo</translation>
    </message>
    <message>
        <source>the item sells %1 to %2 units a period</source>
        <translation>el artículo vende de %1 a %2 unidades por periodo</translation>
    </message>
    <message>
        <source>%1 is above %2</source>
        <translation>%1 supera %2</translation>
    </message>
    <message>
        <source>the inputs force figures beyond the numbers that there is room for</source>
        <translation>los datos obligan a cifras mayores que las que se pueden representar</translation>
    </message>
    <message>
        <source>no policy obeys %1 together</source>
        <translation>ninguna política cumple a la vez %1</translation>
    </message>
    <message>
        <source>no policy obeys %1</source>
        <translation>ninguna política cumple %1</translation>
    </message>
    <message>
        <source>the search reached its work limit without a price that sells whole packs under %1; widen the cycle limits</source>
        <translation>la búsqueda llegó a su límite de trabajo sin un precio que venda cajas enteras con %1; amplíe los límites del ciclo</translation>
    </message>
    <message>
        <source>Reorder point</source>
        <translation>Punto de pedido</translation>
    </message>
    <message>
        <source>Today&apos;s profit</source>
        <translation>Beneficio actual</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Mejora</translation>
    </message>
    <message>
        <source>Paid per unit</source>
        <translation>Pagado por unidad</translation>
    </message>
    <message>
        <source>Spoiled</source>
        <translation>Estropeado</translation>
    </message>
    <message>
        <source>Lost sales</source>
        <translation>Ventas perdidas</translation>
    </message>
    <message>
        <source>Safety stock</source>
        <translation>Stock de seguridad</translation>
    </message>
    <message>
        <source>Cycles without a shortage</source>
        <translation>Ciclos sin rotura</translation>
    </message>
    <message>
        <source>Served from the shelf</source>
        <translation>Servido del stock</translation>
    </message>
    <message>
        <source>Emissions</source>
        <translation>Emisiones</translation>
    </message>
    <message>
        <source>Deliveries per batch</source>
        <translation>Entregas por lote</translation>
    </message>
    <message>
        <source>order %1 to reach the %2 price; that beats %3 by %4</source>
        <translation>pida %1 para alcanzar el precio de %2; frente a pedir %3, gana %4</translation>
    </message>
    <message>
        <source>the order gets the %1 price, which starts at %2</source>
        <translation>el pedido obtiene el precio de %1, que empieza en %2</translation>
    </message>
    <message>
        <source>the units beyond %2 get the %1 price</source>
        <translation>las unidades por encima de %2 obtienen el precio de %1</translation>
    </message>
    <message>
        <source>ordering %1 for the %2 price would earn %3 less</source>
        <translation>pedir %1 para lograr el precio de %2 daría %3 menos</translation>
    </message>
    <message>
        <source>no order that pays and obeys the rules reaches the break at %1</source>
        <translation>ningún pedido rentable que cumpla las reglas alcanza el tramo de %1</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>%1 binds, and alone limits the price</source>
        <translation>%1 es lo único que limita el precio</translation>
    </message>
    <message>
        <source>%1 binds and costs %2</source>
        <translation>%1 limita y cuesta %2</translation>
    </message>
    <message>
        <source>today&apos;s policy earns more only because it breaks the rules</source>
        <translation>la política actual gana más solo porque incumple las reglas</translation>
    </message>
    <message>
        <source>today&apos;s profit is unknown: %1 leaves no base demand, which vanishes at %2</source>
        <translation>se desconoce el beneficio actual: %1 no deja demanda base, que desaparece en %2</translation>
    </message>
    <message>
        <source>today&apos;s profit is unknown: the model has no policy with today&apos;s price and order</source>
        <translation>se desconoce el beneficio actual: el modelo no tiene ninguna política con el precio y el pedido actuales</translation>
    </message>
    <message>
        <source>%1 and %2 give the demand, so %3, %4 and the demand curve are not used</source>
        <translation>%1 y %2 dan la demanda, así que no se usan %3, %4 ni la curva de demanda</translation>
    </message>
    <message>
        <source>without a %1 or a fixed schedule, the %2 calls for no safety stock</source>
        <translation>sin %1 ni calendario fijo, %2 no exige stock de seguridad</translation>
    </message>
    <message>
        <source>without an %1 the price stays at today&apos;s, whatever the price steps</source>
        <translation>sin %1 se mantiene el precio actual, sean cuales sean los escalones</translation>
    </message>
    <message>
        <source>without a %1 no shortage is planned, so no sale is lost</source>
        <translation>sin %1 no se planifica ninguna rotura, así que no se pierden ventas</translation>
    </message>
    <message>
        <source>without %1 or %2, the %3 is worth nothing</source>
        <translation>sin %1 ni %2, %3 no vale nada</translation>
    </message>
    <message>
        <source>without a %1 there is no %2</source>
        <translation>sin %1 no hay %2</translation>
    </message>
    <message>
        <source>without %1, %2 or %3 there are no emissions to price or cap</source>
        <translation>sin %1, %2 ni %3 no hay emisiones que cobrar o limitar</translation>
    </message>
    <message>
        <source>without an %1 nothing is spent on advertising</source>
        <translation>sin %1 no se gasta nada en publicidad</translation>
    </message>
    <message>
        <source>even the best policy loses money</source>
        <translation>incluso la mejor política pierde dinero</translation>
    </message>
    <message>
        <source>the price is held where base demand vanishes, so only pattern demand is served</source>
        <translation>el precio se queda donde desaparece la demanda base, así que solo se sirve la demanda con patrón</translation>
    </message>
    <message>
        <source>with no target and no cost of running short, a %1 of %2 is assumed</source>
        <translation>sin objetivo ni coste de rotura, se supone %1 del %2</translation>
    </message>
    <message>
        <source>%1 limits the sales: the line runs %2 of the time, which is the most allowed</source>
        <translation>%1 limita las ventas: la línea funciona el %2 del tiempo, que es el máximo permitido</translation>
    </message>
    <message>
        <source>no price covers the costs, so it is best not to stock the item</source>
        <translation>ningún precio cubre los costes, así que lo mejor es no tener el artículo</translation>
    </message>
    <message>
        <source>the search stopped at its work limit without an answer: the rules may clash, or the inputs be too far apart in size</source>
        <translation>la búsqueda se detuvo en su límite de trabajo sin respuesta: puede que las reglas choquen o que los datos sean de tamaños muy dispares</translation>
    </message>
    <message>
        <source>the rules force costs above 1e308, the largest number there is room for</source>
        <translation>las reglas obligan a costes mayores que 1e308, el mayor número representable</translation>
    </message>
    <message>
        <source>Five numbers</source>
        <translation>Cinco números</translation>
    </message>
    <message>
        <source>A perishable</source>
        <translation>Un perecedero</translation>
    </message>
    <message>
        <source>A fixed schedule</source>
        <translation>Un calendario fijo</translation>
    </message>
    <message>
        <source>Example 1</source>
        <translation>Ejemplo 1</translation>
    </message>
    <message>
        <source>Example 2</source>
        <translation>Ejemplo 2</translation>
    </message>
    <message>
        <source>Example 3</source>
        <translation>Ejemplo 3</translation>
    </message>
    <message>
        <source>Example 4</source>
        <translation>Ejemplo 4</translation>
    </message>
    <message>
        <source>Example 5</source>
        <translation>Ejemplo 5</translation>
    </message>
    <message>
        <source>Harris 1913: the economic order quantity</source>
        <translation>Harris 1913: la cantidad económica de pedido</translation>
    </message>
    <message>
        <source>Hadley and Whitin 1963: with backorders</source>
        <translation>Hadley y Whitin 1963: con pedidos pendientes</translation>
    </message>
    <message>
        <source>Weiss 1982: holding grows dearer with age</source>
        <translation>Weiss 1982: el almacenaje se encarece con el tiempo</translation>
    </message>
    <message>
        <source>Sicilia et al. 2012: a demand pattern</source>
        <translation>Sicilia et al. 2012: un patrón de demanda</translation>
    </message>
    <message>
        <source>Sicilia et al. 2012: a pattern and backorders</source>
        <translation>Sicilia et al. 2012: un patrón y pedidos pendientes</translation>
    </message>
    <message>
        <source>Kunreuther and Richard 1971: choosing the price</source>
        <translation>Kunreuther y Richard 1971: elegir el precio</translation>
    </message>
    <message>
        <source>San-José et al. 2019: all but backorders</source>
        <translation>San-José et al. 2019: todo salvo pedidos pendientes</translation>
    </message>
    <message>
        <source>Goyal 1985: trade credit</source>
        <translation>Goyal 1985: crédito comercial</translation>
    </message>
    <message>
        <source>Taft 1918: a production rate</source>
        <translation>Taft 1918: un ritmo de producción</translation>
    </message>
    <message>
        <source>Shih 1980: defective units</source>
        <translation>Shih 1980: unidades defectuosas</translation>
    </message>
    <message>
        <source>Hua et al. 2011: a carbon price</source>
        <translation>Hua et al. 2011: un precio del carbono</translation>
    </message>
    <message>
        <source>Dorfman and Steiner 1954: advertising</source>
        <translation>Dorfman y Steiner 1954: publicidad</translation>
    </message>
    <message>
        <source>Schwarz 1973: a warehouse upstream</source>
        <translation>Schwarz 1973: un almacén central</translation>
    </message>
    <message>
        <source>Two peaks</source>
        <translation>Dos máximos</translation>
    </message>
    <message>
        <source>Business rules</source>
        <translation>Reglas de negocio</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>packs</source>
        <translation>cajas</translation>
    </message>
    <message>
        <source>per pack</source>
        <translation>por caja</translation>
    </message>
    <message>
        <source>year</source>
        <translation>año</translation>
    </message>
    <message>
        <source>days</source>
        <translation>días</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>semanas</translation>
    </message>
    <message>
        <source>months</source>
        <translation>meses</translation>
    </message>
    <message>
        <source>years</source>
        <translation>años</translation>
    </message>
    <message>
        <source>per day</source>
        <translation>por día</translation>
    </message>
    <message>
        <source>per week</source>
        <translation>por semana</translation>
    </message>
    <message>
        <source>per month</source>
        <translation>por mes</translation>
    </message>
    <message>
        <source>per year</source>
        <translation>por año</translation>
    </message>
    <message>
        <source>% per day</source>
        <translation>% por día</translation>
    </message>
    <message>
        <source>% per week</source>
        <translation>% por semana</translation>
    </message>
    <message>
        <source>% per month</source>
        <translation>% por mes</translation>
    </message>
    <message>
        <source>% per year</source>
        <translation>% por año</translation>
    </message>
    <message>
        <source>packs per day</source>
        <translation>cajas por día</translation>
    </message>
    <message>
        <source>packs per week</source>
        <translation>cajas por semana</translation>
    </message>
    <message>
        <source>packs per month</source>
        <translation>cajas por mes</translation>
    </message>
    <message>
        <source>packs per year</source>
        <translation>cajas por año</translation>
    </message>
    <message>
        <source>per pack per day</source>
        <translation>por caja y día</translation>
    </message>
    <message>
        <source>per pack per week</source>
        <translation>por caja y semana</translation>
    </message>
    <message>
        <source>per pack per month</source>
        <translation>por caja y mes</translation>
    </message>
    <message>
        <source>per pack per year</source>
        <translation>por caja y año</translation>
    </message>
    <message>
        <source>price</source>
        <translation>precio</translation>
    </message>
    <message>
        <source>units sold</source>
        <translation>unidades vendidas</translation>
    </message>
    <message>
        <source>item</source>
        <translation>artículo</translation>
    </message>
    <message>
        <source>date</source>
        <translation>fecha</translation>
    </message>
    <message>
        <source>unit cost</source>
        <translation>coste unitario</translation>
    </message>
    <message>
        <source>delivery mark</source>
        <translation>marca de entrega</translation>
    </message>
    <message>
        <source>out-of-stock mark</source>
        <translation>marca de rotura</translation>
    </message>
    <message>
        <source>revenue</source>
        <translation>ingresos</translation>
    </message>
    <message>
        <source>discount</source>
        <translation>descuento</translation>
    </message>
    <message>
        <source>promotion</source>
        <translation>promoción</translation>
    </message>
    <message>
        <source>order status</source>
        <translation>estado del pedido</translation>
    </message>
    <message>
        <source>unit of measure</source>
        <translation>unidad de medida</translation>
    </message>
    <message>
        <source>It takes up room on the shelf</source>
        <translation>Ocupa sitio en la estantería</translation>
    </message>
    <message>
        <source>within the rules of its items, no order from %1 reaches the %2 of %3</source>
        <translation>dentro de las reglas de sus artículos, ningún pedido a %1 alcanza su %2 de %3</translation>
    </message>
    <message>
        <source>the rules of the items from %1 leave no cycle that suits them all</source>
        <translation>las reglas de los artículos de %1 no dejan ningún ciclo que sirva a todos</translation>
    </message>
    <message>
        <source>it has no policy on a fixed schedule, so it cannot be on its supplier&apos;s orders</source>
        <translation>no tiene política con un calendario fijo, así que no puede ir en los pedidos a su proveedor</translation>
    </message>
    <message>
        <source>the limits leave it out; without them it would earn %1</source>
        <translation>los límites lo dejan fuera; sin ellos ganaría %1</translation>
    </message>
    <message>
        <source>under the limits its stock peaks at %1 and not %2</source>
        <translation>con los límites, su stock máximo es %1 y no %2</translation>
    </message>
    <message>
        <source>under the limits its price is %1 and not %2</source>
        <translation>con los límites, su precio es %1 y no %2</translation>
    </message>
    <message>
        <source>it is on each order from %1, placed every %2</source>
        <translation>va en cada pedido a %1, que se hace cada %2</translation>
    </message>
    <message>
        <source>it is on one in %3 of the orders from %1, placed every %2</source>
        <translation>va en uno de cada %3 pedidos a %1, que se hacen cada %2</translation>
    </message>
    <message>
        <source>on a schedule the quantity varies, so its %1 is left to each day&apos;s order</source>
        <translation>con un calendario la cantidad varía, así que «%1» se deja para el pedido de cada día</translation>
    </message>
    <message>
        <source>the %1 cannot be met: the least that would do is %2</source>
        <translation>no se puede cumplir «%1»: lo mínimo que bastaría es %2</translation>
    </message>
    <message>
        <source>it does not pay on the orders from %1</source>
        <translation>no es rentable en los pedidos a %1</translation>
    </message>
    <message>
        <source>%1 is unknown, because it cannot be used as the row of %2 gives it</source>
        <translation>se desconoce %1, porque no se puede usar tal como lo da la fila de %2</translation>
    </message>
    <message>
        <source>%1 is %2 for %3 but %4 for %5, and they must agree</source>
        <translation>%1 es %2 para %3 pero %4 para %5, y deben coincidir</translation>
    </message>
    <message>
        <source>%1 is given, but the row names no supplier</source>
        <translation>se indica %1, pero la fila no nombra ningún proveedor</translation>
    </message>
    <message>
        <source>its currency is %1, but its supplier&apos;s other items are in %2</source>
        <translation>su moneda es %1, pero los demás artículos de su proveedor están en %2</translation>
    </message>
    <message>
        <source>its time unit, %1, cannot be converted to the plan&apos;s, %2</source>
        <translation>su unidad de tiempo, %1, no se puede convertir a la del plan, %2</translation>
    </message>
    <message>
        <source>its currency is %1, but the items that share the limits are in %2</source>
        <translation>su moneda es %1, pero los artículos que comparten los límites están en %2</translation>
    </message>
    <message>
        <source>the most stock is given up by %1</source>
        <translation>los que más stock ceden son %1</translation>
    </message>
    <message>
        <source>the limits cost nothing</source>
        <translation>los límites no cuestan nada</translation>
    </message>
    <message>
        <source>the limits cost %1</source>
        <translation>los límites cuestan %1</translation>
    </message>
    <message>
        <source>%1 more of budget would earn up to %2</source>
        <translation>%1 más de presupuesto daría hasta %2</translation>
    </message>
    <message>
        <source>one more unit of space would earn about %1</source>
        <translation>una unidad más de espacio daría unos %1</translation>
    </message>
    <message>
        <source>ordering together saves %1 over ordering singly</source>
        <translation>pedir en conjunto ahorra %1 frente a pedir por separado</translation>
    </message>
    <message>
        <source>keeping to the suppliers&apos; schedules and minimums costs %1 more than ordering singly</source>
        <translation>respetar los calendarios y mínimos de los proveedores cuesta %1 más que pedir por separado</translation>
    </message>
    <message>
        <source>rows left out, because they have no answer: %1</source>
        <translation>filas omitidas por no tener respuesta: %1</translation>
    </message>
    <message>
        <source>rows not in these totals, because of their currency or time unit: %1</source>
        <translation>filas fuera de estos totales por su moneda o unidad de tiempo: %1</translation>
    </message>
    <message>
        <source>items that take no space, because none is given for them: %1</source>
        <translation>artículos que no ocupan espacio, porque no se indica: %1</translation>
    </message>
    <message>
        <source>topped up by %1 to reach the supplier&apos;s minimum of %2</source>
        <translation>completado con %1 para alcanzar el mínimo del proveedor, %2</translation>
    </message>
    <message>
        <source>the order stays under the supplier&apos;s minimum of %1, because its items&apos; rules allow too little</source>
        <translation>el pedido queda bajo el mínimo del proveedor, %1, porque las reglas de sus artículos no permiten más</translation>
    </message>
    <message>
        <source>with no order cost and no minimum, the items from %1 are ordered singly</source>
        <translation>sin coste de pedido ni mínimo, los artículos de %1 se piden por separado</translation>
    </message>
    <message>
        <source>Runs out unless the open order comes soon</source>
        <translation>Se agota si el pedido en curso no llega pronto</translation>
    </message>
    <message>
        <source>Runs out before a delivery can come</source>
        <translation>Se agota antes de que pueda llegar una entrega</translation>
    </message>
    <message>
        <source>Jan</source>
        <translation>ene</translation>
    </message>
    <message>
        <source>Feb</source>
        <translation>feb</translation>
    </message>
    <message>
        <source>Mar</source>
        <translation>mar</translation>
    </message>
    <message>
        <source>Apr</source>
        <translation>abr</translation>
    </message>
    <message>
        <source>May</source>
        <translation>may</translation>
    </message>
    <message>
        <source>Jun</source>
        <translation>jun</translation>
    </message>
    <message>
        <source>Jul</source>
        <translation>jul</translation>
    </message>
    <message>
        <source>Aug</source>
        <translation>ago</translation>
    </message>
    <message>
        <source>Sep</source>
        <translation>sep</translation>
    </message>
    <message>
        <source>Oct</source>
        <translation>oct</translation>
    </message>
    <message>
        <source>Nov</source>
        <translation>nov</translation>
    </message>
    <message>
        <source>Dec</source>
        <translation>dic</translation>
    </message>
    <message>
        <source>it has never sold</source>
        <translation>nunca se ha vendido</translation>
    </message>
    <message>
        <source>its history is short, so the range is wide</source>
        <translation>su historial es corto, así que el rango es amplio</translation>
    </message>
    <message>
        <source>its sales are unknown from %1 on</source>
        <translation>sus ventas se desconocen desde el %1</translation>
    </message>
    <message>
        <source>it has sold nothing since %1, so it may have stopped or be out of stock</source>
        <translation>no ha vendido nada desde el %1, así que puede haberse retirado o estar agotado</translation>
    </message>
    <message>
        <source>time out of stock was allowed for, the latest from %1</source>
        <translation>se tuvo en cuenta el tiempo sin existencias, el último desde el %1</translation>
    </message>
    <message>
        <source>one huge order, of %1 around %2, counts as %3</source>
        <translation>un pedido enorme, de %1 hacia el %2, cuenta como %3</translation>
    </message>
    <message>
        <source>huge orders were cut down; the largest, of %1 around %2, counts as %3</source>
        <translation>se recortaron los pedidos enormes; el mayor, de %1 hacia el %2, cuenta como %3</translation>
    </message>
    <message>
        <source>promotions were taken out</source>
        <translation>se descontaron las promociones</translation>
    </message>
    <message>
        <source>changes of price were taken out, and it holds at %1</source>
        <translation>se descontaron los cambios de precio, y vale a %1</translation>
    </message>
    <message>
        <source>the season ahead is %1% above its usual</source>
        <translation>la temporada que viene está un %1% por encima de lo habitual</translation>
    </message>
    <message>
        <source>the season ahead is %1% below its usual</source>
        <translation>la temporada que viene está un %1% por debajo de lo habitual</translation>
    </message>
    <message>
        <source>the history ends on %1</source>
        <translation>el historial termina el %1</translation>
    </message>
    <message>
        <source>the period from %1 sold far less than any before it, so it counts as cut short and is not used</source>
        <translation>el periodo desde el %1 vendió mucho menos que cualquier anterior, así que cuenta como incompleto y no se usa</translation>
    </message>
    <message>
        <source>an item without a figure sold none, at its last price</source>
        <translation>un artículo sin cifra no vendió nada, a su último precio</translation>
    </message>
    <message>
        <source>a rare gap in an item that never sells near zero is missing data</source>
        <translation>un hueco aislado en un artículo que nunca vende cerca de cero es un dato que falta</translation>
    </message>
    <message>
        <source>the table writes its zeros, so a gap is missing data</source>
        <translation>la tabla escribe sus ceros, así que un hueco es un dato que falta</translation>
    </message>
    <message>
        <source>the header %1 is no date like the others, so its column is left out</source>
        <translation>el encabezado %1 no es una fecha como las demás, así que su columna se omite</translation>
    </message>
    <message>
        <source>two columns are for %1; keep only the units sold, once for each period</source>
        <translation>hay dos columnas para %1; deje solo las unidades vendidas, una vez por periodo</translation>
    </message>
    <message>
        <source>no header is a date in that order</source>
        <translation>ningún encabezado es una fecha en ese orden</translation>
    </message>
    <message>
        <source>reading the item from %1, and its units from the columns under dates</source>
        <translation>se lee el artículo de %1, y sus unidades de las columnas con fecha</translation>
    </message>
    <message numerus="yes">
        <source>%n figure(s) in all could not be read</source>
        <translation>
            <numerusform>no se pudo leer %n cifra en total</numerusform>
            <numerusform>no se pudieron leer %n cifras en total</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) (repeats|repeat) an item, and (was|were) added to it</source>
        <translation>
            <numerusform>%n fila repite un artículo, y se le sumó</numerusform>
            <numerusform>%n filas repiten un artículo, y se le sumaron</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without a figure</source>
        <translation>
            <numerusform>%n fila sin cifra</numerusform>
            <numerusform>%n filas sin cifra</numerusform>
        </translation>
    </message>
    <message>
        <source>the shop sells on %1% of the days, and demand is given per day of the calendar</source>
        <translation>la tienda vende el %1% de los días, y la demanda se da por día natural</translation>
    </message>
    <message>
        <source>the periods have no dates, so each counts as %1 and the last ends before today</source>
        <translation>los periodos no tienen fechas, así que cada uno cuenta como %1 y el último termina antes de hoy</translation>
    </message>
    <message>
        <source>the dates have no year, so the last is taken to be %1</source>
        <translation>las fechas no tienen año, así que la última se toma como %1</translation>
    </message>
    <message>
        <source>the periods span more than the years from 1900 to 2200, which is the limit</source>
        <translation>los periodos abarcan más que los años de 1900 a 2200, que es el límite</translation>
    </message>
    <message>
        <source>the history does not end within eight weeks of now, so today is taken to be %1, the day after it</source>
        <translation>el historial no termina a menos de ocho semanas de ahora, así que hoy se toma como %1, el día siguiente</translation>
    </message>
    <message>
        <source>no sale is dated before today, %1</source>
        <translation>ninguna venta es anterior a hoy, %1</translation>
    </message>
    <message>
        <source>sales from %1 on are not used</source>
        <translation>las ventas desde el %1 no se usan</translation>
    </message>
    <message>
        <source>the period from %1 is not over, so it is not used</source>
        <translation>el periodo desde el %1 no ha terminado, así que no se usa</translation>
    </message>
    <message>
        <source>line %1: the date %2 is not from 1900 to 2200, which is the limit</source>
        <translation>línea %1: la fecha %2 no está entre 1900 y 2200, que es el límite</translation>
    </message>
    <message>
        <source>the history has more than 100 million cells, items times periods, which is the limit</source>
        <translation>el historial tiene más de 100 millones de celdas, artículos por periodos, que es el límite</translation>
    </message>
    <message>
        <source>closing stock</source>
        <translation>existencias finales</translation>
    </message>
    <message>
        <source>category</source>
        <translation>categoría</translation>
    </message>
    <message>
        <source>the dates run across the top, so there are no prices to fit</source>
        <translation>las fechas van en el encabezado, así que no hay precios que ajustar</translation>
    </message>
    <message>
        <source>line %1 is too wide: the limit is 1,000 columns, or 5,000 in a sales history</source>
        <translation>la línea %1 es demasiado ancha: el límite es de 1.000 columnas, o 5.000 en un historial de ventas</translation>
    </message>
    <message>
        <source>at %1, about %2 of %3 would be left on %4</source>
        <translation>a %1, quedarían unas %2 de %3 el %4</translation>
    </message>
    <message>
        <source>mark it down to %1, to take about %2 in all instead of %3</source>
        <translation>rebájelo a %1, para ingresar unos %2 en total en vez de %3</translation>
    </message>
    <message>
        <source>leave it for now</source>
        <translation>déjelo por ahora</translation>
    </message>
    <message>
        <source>if it sells as forecast, it falls to %1 on %2</source>
        <translation>si se vende según la previsión, baja a %1 el %2</translation>
    </message>
    <message>
        <source>nothing is known of how its sales answer to the price</source>
        <translation>no se sabe cómo responden sus ventas al precio</translation>
    </message>
    <message>
        <source>nothing is known of its sales</source>
        <translation>no se sabe nada de sus ventas</translation>
    </message>
    <message>
        <source>it does not sell</source>
        <translation>no se vende</translation>
    </message>
    <message>
        <source>its price was changed on %1, so wait for four weeks of sales</source>
        <translation>su precio cambió el %1, así que espere cuatro semanas de ventas</translation>
    </message>
    <message>
        <source>its %1 is unknown</source>
        <translation>se desconoce su %1</translation>
    </message>
    <message>
        <source>at %1 instead of %2 it sells about %3 a week instead of %4, with a margin of %5 each instead of %6</source>
        <translation>a %1 en vez de %2 vende unas %3 por semana en vez de %4, con un margen unitario de %5 en vez de %6</translation>
    </message>
    <message>
        <source>%1% of that change in sales is its neighbours&apos;, which is worth %2 a unit</source>
        <translation>el %1 % de ese cambio en las ventas es de artículos vecinos, lo que vale %2 por unidad</translation>
    </message>
    <message>
        <source>that gains about %1 a week</source>
        <translation>así gana unos %1 por semana</translation>
    </message>
    <message>
        <source>today&apos;s price breaks its own rules</source>
        <translation>el precio actual incumple sus propias reglas</translation>
    </message>
    <message>
        <source>leave it</source>
        <translation>déjelo</translation>
    </message>
    <message>
        <source>%1 might gain %2 a week, or lose %3</source>
        <translation>%1 podría ganar %2 por semana, o perder %3</translation>
    </message>
    <message>
        <source>no allowed price earns much more</source>
        <translation>ningún precio permitido gana mucho más</translation>
    </message>
    <message>
        <source>its own price never moved, so it is taken to answer as its category does</source>
        <translation>su precio nunca cambió, así que se supone que responde como su categoría</translation>
    </message>
    <message>
        <source>its own price never moved, so it is taken to answer as the whole shop does</source>
        <translation>su precio nunca cambió, así que se supone que responde como toda la tienda</translation>
    </message>
    <message>
        <source>a trial at %1 for %2 weeks would show more</source>
        <translation>una prueba a %1 durante %2 semanas diría más</translation>
    </message>
    <message>
        <source>a trial would not show much within 13 weeks</source>
        <translation>una prueba no diría mucho en 13 semanas</translation>
    </message>
    <message>
        <source>sells about %1 by %2</source>
        <translation>vende unas %1 hasta el %2</translation>
    </message>
    <message>
        <source>%1 owed to customers</source>
        <translation>%1 debidas a clientes</translation>
    </message>
    <message>
        <source>%1 in stock</source>
        <translation>%1 en stock</translation>
    </message>
    <message>
        <source>%1 in stock beside %2 reserved</source>
        <translation>%1 en stock, además de %2 reservadas</translation>
    </message>
    <message>
        <source>%1 and %2 on the way</source>
        <translation>%1 y %2 en camino</translation>
    </message>
    <message>
        <source>%1 of those are overdue</source>
        <translation>%1 de ellas van con retraso</translation>
    </message>
    <message>
        <source>%1 more are not due until %2</source>
        <translation>otras %1 no llegan hasta el %2</translation>
    </message>
    <message>
        <source>about %1 of those sales will be missed before a delivery on %2</source>
        <translation>unas %1 de esas ventas se perderán antes de una entrega el %2</translation>
    </message>
    <message>
        <source>about %1 will not keep</source>
        <translation>unas %1 no se conservarán</translation>
    </message>
    <message>
        <source>%1 pack of %2</source>
        <translation>%1 caja de %2</translation>
    </message>
    <message>
        <source>%1 packs of %2</source>
        <translation>%1 cajas de %2</translation>
    </message>
    <message>
        <source>order %1</source>
        <translation>pida %1</translation>
    </message>
    <message>
        <source>its next order day is %2, so far for %1</source>
        <translation>su próximo día de pedido es el %2, de momento por %1</translation>
    </message>
    <message>
        <source>about %1 of them will be defective</source>
        <translation>unas %1 serán defectuosas</translation>
    </message>
    <message>
        <source>%1 of them are to reach the supplier&apos;s minimum</source>
        <translation>%1 de ellas son para llegar al mínimo del proveedor</translation>
    </message>
    <message>
        <source>that is the largest order allowed</source>
        <translation>es el mayor pedido permitido</translation>
    </message>
    <message>
        <source>that is the smallest order allowed</source>
        <translation>es el menor pedido permitido</translation>
    </message>
    <message>
        <source>that reaches the price break at %1</source>
        <translation>así se alcanza el descuento desde %1</translation>
    </message>
    <message>
        <source>about %1 are for later, which costs less than ordering them then</source>
        <translation>unas %1 son para después, lo que cuesta menos que pedirlas entonces</translation>
    </message>
    <message>
        <source>about %1 are spare, for a target of %2%</source>
        <translation>unas %1 son de reserva, para un objetivo del %2 %</translation>
    </message>
    <message>
        <source>about %1 are spare, in case it sells more</source>
        <translation>unas %1 son de reserva, por si vende más</translation>
    </message>
    <message>
        <source>cut from %1, as other items earn more for the budget</source>
        <translation>recortado desde %1, pues otros artículos rinden más por el presupuesto</translation>
    </message>
    <message>
        <source>cut from %1, as other items earn more for the space</source>
        <translation>recortado desde %1, pues otros artículos rinden más por el espacio</translation>
    </message>
    <message>
        <source>it waits, as an order from its supplier would not pay yet</source>
        <translation>espera, pues aún no compensa pedir a su proveedor</translation>
    </message>
    <message>
        <source>a delivery would come after its last day, %1</source>
        <translation>la entrega llegaría tras su último día, el %1</translation>
    </message>
    <message>
        <source>no order fits its %1, %2 and %3</source>
        <translation>ningún pedido se ajusta a su %1, %2 y %3</translation>
    </message>
    <message>
        <source>that is enough for now</source>
        <translation>por ahora es suficiente</translation>
    </message>
    <message>
        <source>that is enough for its next order day, %1</source>
        <translation>es suficiente para su próximo día de pedido, el %1</translation>
    </message>
    <message>
        <source>it sells for no more than it costs</source>
        <translation>no se vende por más de lo que cuesta</translation>
    </message>
    <message>
        <source>too much of the smallest order, %1, would not keep</source>
        <translation>demasiado del pedido mínimo, %1, no se conservaría</translation>
    </message>
    <message>
        <source>an order now would cost more than running short</source>
        <translation>pedir ahora costaría más que quedarse corto</translation>
    </message>
    <message>
        <source>its last day was %1</source>
        <translation>su último día fue el %1</translation>
    </message>
    <message>
        <source>%1 includes tax, but no column gives its rate, so margins look larger than they are</source>
        <translation>%1 incluye impuestos, pero ninguna columna da su tipo, así que los márgenes parecen mayores de lo que son</translation>
    </message>
    <message>
        <source>%1 names no period, so a period is taken to be one week</source>
        <translation>%1 no indica un periodo, así que se toma una semana</translation>
    </message>
    <message>
        <source>the column %1 is not used, because %2 has it taken off already</source>
        <translation>la columna %1 no se usa, porque %2 ya la tiene descontada</translation>
    </message>
    <message>
        <source>the column %1 is not used, because %2 is without tax</source>
        <translation>la columna %1 no se usa, porque %2 es sin impuestos</translation>
    </message>
    <message>
        <source>%1 is %2, a formula that was never calculated; open the workbook in a spreadsheet and save it</source>
        <translation>%1 es %2, una fórmula que nunca se calculó; abra el libro en una hoja de cálculo y guárdelo</translation>
    </message>
    <message>
        <source>these take their category&apos;s elasticity, as their own price never moved</source>
        <translation>estos toman la elasticidad de su categoría, pues su precio nunca cambió</translation>
    </message>
    <message>
        <source>these take the shop&apos;s elasticity, as no price of their category moved</source>
        <translation>estos toman la elasticidad de la tienda, pues ningún precio de su categoría cambió</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>What the item is called, beside its code.</source>
        <translation>Cómo se llama el artículo, además de su código.</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>Items of a category share their seasons and their response to price.</source>
        <translation>Los artículos de una categoría comparten sus temporadas y su respuesta al precio.</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>Código de barras</translation>
    </message>
    <message>
        <source>Sales may name the item by it.</source>
        <translation>Las ventas pueden nombrar así el artículo.</translation>
    </message>
    <message>
        <source>Supplier&apos;s code</source>
        <translation>Código del proveedor</translation>
    </message>
    <message>
        <source>What the supplier calls the item.</source>
        <translation>Cómo llama el proveedor al artículo.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>Where this part of the stock is.</source>
        <translation>Dónde está esta parte del stock.</translation>
    </message>
    <message>
        <source>Discontinued</source>
        <translation>Descatalogado</translation>
    </message>
    <message>
        <source>Yes for an item that is never ordered again.</source>
        <translation>Sí, para un artículo que no se vuelve a pedir.</translation>
    </message>
    <message>
        <source>Stock unit</source>
        <translation>Unidad de stock</translation>
    </message>
    <message>
        <source>A weight, a volume or a length allows fractions.</source>
        <translation>Un peso, un volumen o una longitud admiten fracciones.</translation>
    </message>
    <message>
        <source>Purchase unit</source>
        <translation>Unidad de compra</translation>
    </message>
    <message>
        <source>Such as &quot;Box of 12&quot;. It gives the pack, and the costs are then those of a pack.</source>
        <translation>Como «Caja de 12». Da la caja, y los costes son entonces los de una caja.</translation>
    </message>
    <message>
        <source>Currency of the cost</source>
        <translation>Moneda del coste</translation>
    </message>
    <message>
        <source>The supplier&apos;s currency, if the prices have another.</source>
        <translation>La moneda del proveedor, si los precios tienen otra.</translation>
    </message>
    <message>
        <source>Order days</source>
        <translation>Días de pedido</translation>
    </message>
    <message>
        <source>The weekdays on which an order can be placed, such as &quot;Mon, Thu&quot;.</source>
        <translation>Los días de la semana en que se puede pedir, como «lun, jue».</translation>
    </message>
    <message>
        <source>Due on</source>
        <translation>Llega el</translation>
    </message>
    <message>
        <source>When what is on order is due.</source>
        <translation>Cuándo debe llegar lo pedido.</translation>
    </message>
    <message>
        <source>Last day on sale</source>
        <translation>Último día de venta</translation>
    </message>
    <message>
        <source>The last day that the line is sold, as when a season ends.</source>
        <translation>El último día en que se vende el artículo, como al acabar una temporada.</translation>
    </message>
    <message>
        <source>Markdown steps</source>
        <translation>Escalones de rebaja</translation>
    </message>
    <message>
        <source>The cuts from the full price that are allowed, such as &quot;20, 40, 60%&quot;.</source>
        <translation>Las rebajas permitidas sobre el precio completo, como «20, 40, 60%».</translation>
    </message>
    <message>
        <source>Sells like</source>
        <translation>Se vende como</translation>
    </message>
    <message>
        <source>Another item, whose forecast this one takes.</source>
        <translation>Otro artículo, cuya previsión toma este.</translation>
    </message>
    <message>
        <source>Expected sales a week</source>
        <translation>Ventas previstas por semana</translation>
    </message>
    <message>
        <source>Your own figure for the next four weeks. The forecast is scaled to it.</source>
        <translation>Su propia cifra para las próximas cuatro semanas. La previsión se ajusta a ella.</translation>
    </message>
    <message>
        <source>no item of the list has sales to replay</source>
        <translation>ningún artículo de la lista tiene ventas que repetir</translation>
    </message>
    <message>
        <source>a replay must start after the history&apos;s first period, and before its end on %1</source>
        <translation>la repetición debe empezar tras el primer periodo del historial, y antes de su fin el %1</translation>
    </message>
    <message>
        <source>from %1 on, Pricelot&apos;s orders would have cost %2 less than keeping %3 weeks of recent sales, the best such rule in hindsight; they serve %4% of the demand from the shelf, and the rule %5%</source>
        <translation>desde el %1, los pedidos de Pricelot habrían costado %2 menos que mantener %3 semanas de ventas recientes, la mejor regla de ese tipo a posteriori; sirven el %4 % de la demanda desde el estante, y la regla el %5 %</translation>
    </message>
    <message>
        <source>from %1 on, Pricelot&apos;s orders would have saved nothing: they cost %2 more than keeping %3 weeks of recent sales, the best such rule in hindsight; they serve %4% of the demand from the shelf, and the rule %5%</source>
        <translation>desde el %1, los pedidos de Pricelot no habrían ahorrado nada: cuestan %2 más que mantener %3 semanas de ventas recientes, la mejor regla de ese tipo a posteriori; sirven el %4 % de la demanda desde el estante, y la regla el %5 %</translation>
    </message>
    <message>
        <source>another row of this item is invalid, and is not counted</source>
        <translation>otra fila de este artículo no es válida, y no se cuenta</translation>
    </message>
    <message>
        <source>%1 has dates such as %2, in which the day or the month may come first</source>
        <translation>%1 tiene fechas como %2, en las que puede ir primero el día o el mes</translation>
    </message>
    <message>
        <source>%1 may be the last day that each line is sold, or only the date of one batch</source>
        <translation>%1 puede ser el último día de venta de cada artículo, o solo la fecha de un lote</translation>
    </message>
    <message>
        <source>rows that share a code or a name, such as %1, are told apart by their descriptions and options</source>
        <translation>las filas que comparten código o nombre, como %1, se distinguen por su descripción y sus opciones</translation>
    </message>
    <message>
        <source>line %1 has its cost in %2 and its price in %3, but there is no %4</source>
        <translation>la línea %1 tiene el coste en %2 y el precio en %3, pero no hay %4</translation>
    </message>
    <message>
        <source>the purchase unit %1 does not say how many units it holds; write it as in &quot;Box of 12&quot;</source>
        <translation>la unidad de compra %1 no dice cuántas unidades contiene; escríbala como «Caja de 12»</translation>
    </message>
    <message>
        <source>costs are taken to be those of a purchase unit, and quantities to be in single units</source>
        <translation>se supone que los costes son de una unidad de compra, y las cantidades, unidades sueltas</translation>
    </message>
    <message>
        <source>a date such as 2027-01-04</source>
        <translation>una fecha como 2027-01-04</translation>
    </message>
    <message>
        <source>weekdays such as &quot;Mon, Thu&quot;</source>
        <translation>días de la semana como «lun, jue»</translation>
    </message>
    <message>
        <source>percentages such as &quot;20, 40, 60%&quot;</source>
        <translation>porcentajes como «20, 40, 60%»</translation>
    </message>
    <message>
        <source>time_unit is %1, but the calendar needs a day, a week, a month or a year</source>
        <translation>time_unit es %1, pero el calendario necesita un día, una semana, un mes o un año</translation>
    </message>
    <message>
        <source>%1 is %2, which is over the limit of three years</source>
        <translation>%1 es %2, que supera el límite de tres años</translation>
    </message>
    <message>
        <source>its cost is in %1, which needs an %2</source>
        <translation>su coste está en %1, lo que requiere un %2</translation>
    </message>
    <message>
        <source>the rows of %1 differ on its terms, so the higher are used</source>
        <translation>las filas de %1 difieren en sus condiciones, así que se usan las más altas</translation>
    </message>
    <message>
        <source>the rows differ on the budget or the space, so the lower is used</source>
        <translation>las filas difieren en el presupuesto o el espacio, así que se usa el menor</translation>
    </message>
    <message numerus="yes">
        <source>the lead time is taken to be a week, for %n item(s)</source>
        <translation>
            <numerusform>se supone un plazo de entrega de una semana, para %n artículo</numerusform>
            <numerusform>se supone un plazo de entrega de una semana, para %n artículos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>orders are taken to be placed once a week, starting today, for %n item(s)</source>
        <translation>
            <numerusform>se supone un pedido por semana, desde hoy, para %n artículo</numerusform>
            <numerusform>se supone un pedido por semana, desde hoy, para %n artículos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>holding is taken to cost 25% a year of the unit cost, for %n item(s)</source>
        <translation>
            <numerusform>se supone que almacenar cuesta al año el 25 % del coste unitario, para %n artículo</numerusform>
            <numerusform>se supone que almacenar cuesta al año el 25 % del coste unitario, para %n artículos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>an order is taken to cost nothing beyond its goods, for %n item(s)</source>
        <translation>
            <numerusform>se supone que un pedido solo cuesta su mercancía, para %n artículo</numerusform>
            <numerusform>se supone que un pedido solo cuesta su mercancía, para %n artículos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>without a price or a cost to weigh, the service level is taken to be 95%, for %n item(s)</source>
        <translation>
            <numerusform>sin precio o coste que sopesar, se supone un nivel de servicio del 95 %, para %n artículo</numerusform>
            <numerusform>sin precio o coste que sopesar, se supone un nivel de servicio del 95 %, para %n artículos</numerusform>
        </translation>
    </message>
    <message>
        <source>only the steady policy uses %1</source>
        <translation>solo la política estable usa %1</translation>
    </message>
    <message>
        <source>a forecast needs the columns item, date and forecast</source>
        <translation>una previsión necesita las columnas item, date y forecast</translation>
    </message>
    <message>
        <source>line %1: the quantity is %2 but must be a number, 0 or more</source>
        <translation>línea %1: la cantidad es %2 pero debe ser un número, 0 o más</translation>
    </message>
    <message>
        <source>line %1: %2 comes twice</source>
        <translation>línea %1: %2 aparece dos veces</translation>
    </message>
    <message>
        <source>%1 is no date, or comes twice</source>
        <translation>%1 no es una fecha, o aparece dos veces</translation>
    </message>
    <message>
        <source>it has only one date, so its period is taken to be a week</source>
        <translation>solo tiene una fecha, así que su periodo se toma como una semana</translation>
    </message>
    <message>
        <source>the list has more than 1 million rows, which is the limit</source>
        <translation>la lista tiene más de 1 millón de filas, que es el límite</translation>
    </message>
    <message>
        <source>it is read as an export from %1</source>
        <translation>se lee como una exportación de %1</translation>
    </message>
    <message>
        <source>open orders need the columns item and quantity, and may have due_date</source>
        <translation>los pedidos abiertos necesitan las columnas item y quantity, y pueden tener due_date</translation>
    </message>
    <message>
        <source>%1 may be the day of each order or of its delivery; call it due_date or order_date</source>
        <translation>%1 puede ser el día de cada pedido o el de su entrega; llámela due_date u order_date</translation>
    </message>
    <message>
        <source>line %1: %2 is no date</source>
        <translation>línea %1: %2 no es una fecha</translation>
    </message>
    <message>
        <source>%1, so that order is left out</source>
        <translation>%1, así que ese pedido se omite</translation>
    </message>
    <message>
        <source>it is discontinued, or its stock is not tracked</source>
        <translation>está descatalogado, o no se controla su stock</translation>
    </message>
    <message>
        <source>it has been out of stock for 13 weeks or more, so decide whether to sell it again</source>
        <translation>lleva 13 semanas o más sin stock, así que decida si vuelve a venderlo</translation>
    </message>
    <message>
        <source>its stock is added to that of line %1, since only the item&apos;s sales are known</source>
        <translation>su stock se suma al de la línea %1, pues solo se conocen las ventas del artículo</translation>
    </message>
    <message>
        <source>it is ordered from %1, which is cheaper in all</source>
        <translation>se pide a %1, que en total es más barato</translation>
    </message>
    <message>
        <source>a markdown needs its %1</source>
        <translation>una rebaja necesita su %1</translation>
    </message>
    <message>
        <source>it is no longer ordered; give it a last day on sale to clear its stock</source>
        <translation>ya no se pide; dele un último día de venta para liquidar su stock</translation>
    </message>
    <message>
        <source>it is priced with line %1</source>
        <translation>su precio se fija con la línea %1</translation>
    </message>
    <message>
        <source>forecast, but not in the list</source>
        <translation>con previsión, pero no en la lista</translation>
    </message>
    <message>
        <source>in the forecast, %1</source>
        <translation>en la previsión, %1</translation>
    </message>
    <message>
        <source>it is taken to sell like %1</source>
        <translation>se supone que se vende como %1</translation>
    </message>
    <message>
        <source>it is said to sell like %1, which is not in the list</source>
        <translation>se indica que se vende como %1, que no está en la lista</translation>
    </message>
    <message>
        <source>on order, but not in the list</source>
        <translation>pedidos, pero no en la lista</translation>
    </message>
    <message>
        <source>the list does not say what its items sell, so it needs a sales export</source>
        <translation>la lista no dice cuánto venden sus artículos, así que necesita una exportación de ventas</translation>
    </message>
    <message>
        <source>nothing is known of the sales of these</source>
        <translation>no se sabe nada de las ventas de estos</translation>
    </message>
    <message>
        <source>out of stock for 13 weeks or more, and left to you</source>
        <translation>sin stock desde hace 13 semanas o más, y a su criterio</translation>
    </message>
    <message>
        <source>Time between orders</source>
        <translation>Tiempo entre pedidos</translation>
    </message>
    <message>
        <source>The time between chances to order; a week if it is not given. Only today&apos;s order uses it.</source>
        <translation>El tiempo entre ocasiones de pedir; una semana si no se indica. Solo lo usa el pedido de hoy.</translation>
    </message>
    <message>
        <source>Salvage value</source>
        <translation>Valor residual</translation>
    </message>
    <message>
        <source>What a unit brings if it is still there after the last day on which it is sold.</source>
        <translation>Lo que aporta una unidad que sigue ahí tras su último día de venta.</translation>
    </message>
    <message>
        <source>Order budget</source>
        <translation>Presupuesto de pedidos</translation>
    </message>
    <message>
        <source>The most that the goods of today&apos;s orders may cost together. It holds for the whole sheet, and may stand on one row.</source>
        <translation>Lo máximo que puede costar la mercancía de los pedidos de hoy. Vale para toda la hoja, y puede figurar en una sola fila.</translation>
    </message>
    <message>
        <source>Reserved stock</source>
        <translation>Stock reservado</translation>
    </message>
    <message>
        <source>The part of the stock on hand that is promised to customers, and so not there to sell.</source>
        <translation>La parte del stock disponible que está prometida a clientes, y que no se puede vender.</translation>
    </message>
    <message>
        <source>Tax rate</source>
        <translation>Tipo impositivo</translation>
    </message>
    <message>
        <source>The tax that the price includes, as a share of the price before tax. Costs and profit are without tax.</source>
        <translation>El impuesto que incluye el precio, como parte del precio sin impuestos. Los costes y el beneficio son sin impuestos.</translation>
    </message>
    <message>
        <source>The price includes tax</source>
        <translation>El precio incluye impuestos</translation>
    </message>
    <message>
        <source>Exchange rate</source>
        <translation>Tipo de cambio</translation>
    </message>
    <message>
        <source>Units of the price&apos;s currency for one of the supplier&apos;s, in which the unit cost, the price breaks and the supplier&apos;s minimum are given.</source>
        <translation>Unidades de la moneda del precio por una de la del proveedor, en la que se dan el coste unitario, los descuentos y el mínimo del proveedor.</translation>
    </message>
    <message>
        <source>Diversion</source>
        <translation>Desvío</translation>
    </message>
    <message>
        <source>The share of the sales lost by a price rise that go to the other items of the category. Only today&apos;s price uses it.</source>
        <translation>La parte de las ventas perdidas por una subida de precio que pasa a otros artículos de la categoría. Solo lo usa el precio de hoy.</translation>
    </message>
    <message>
        <source>Full price</source>
        <translation>Precio completo</translation>
    </message>
    <message>
        <source>The price before any markdown, from which the markdown steps count.</source>
        <translation>El precio antes de cualquier rebaja, desde el que cuentan los escalones.</translation>
    </message>
    <message>
        <source>this list is unchanged since it was added on %1, so it is not taken as a new count; export it again if there have been sales</source>
        <translation>esta lista no ha cambiado desde que se añadió el %1, así que no se toma como un nuevo recuento; expórtela de nuevo si ha habido ventas</translation>
    </message>
    <message>
        <source>the list has under half of the shop&apos;s items, so the others stay as they were</source>
        <translation>la lista tiene menos de la mitad de los artículos de la tienda, así que los demás quedan como estaban</translation>
    </message>
    <message>
        <source>these sales have other headers than earlier ones of the same days, so they count as another till&apos;s and are added to those</source>
        <translation>estas ventas tienen otros encabezados que las anteriores de los mismos días, así que cuentan como las de otra caja y se suman a ellas</translation>
    </message>
    <message>
        <source>another program is using the shop; try again when it has finished</source>
        <translation>otro programa está usando la tienda; inténtelo de nuevo cuando termine</translation>
    </message>
    <message>
        <source>the disk is full, so nothing was changed</source>
        <translation>el disco está lleno, así que no se cambió nada</translation>
    </message>
    <message>
        <source>the disk is full or has failed, so nothing was changed</source>
        <translation>el disco está lleno o ha fallado, así que no se cambió nada</translation>
    </message>
    <message>
        <source>the shop or its folder is read-only</source>
        <translation>la tienda o su carpeta es de solo lectura</translation>
    </message>
    <message>
        <source>the shop cannot be opened: there is no such file or folder, or no right to use it</source>
        <translation>no se puede abrir la tienda: no existe el archivo o la carpeta, o no hay permiso para usarlo</translation>
    </message>
    <message>
        <source>this is no Pricelot shop, or its start is damaged; it was left as it is</source>
        <translation>no es una tienda de Pricelot, o su inicio está dañado; se dejó como estaba</translation>
    </message>
    <message>
        <source>the shop is damaged, and was left as it is; go back to a copy of it</source>
        <translation>la tienda está dañada, y se dejó como estaba; vuelva a una copia suya</translation>
    </message>
    <message>
        <source>the count shows that order %1 has arrived, so it is taken as received for %2</source>
        <translation>el recuento indica que el pedido %1 ha llegado, así que se da por recibido para %2</translation>
    </message>
    <message>
        <source>the count shows that an open order has arrived, so it is taken as received for %1</source>
        <translation>el recuento indica que un pedido abierto ha llegado, así que se da por recibido para %1</translation>
    </message>
    <message>
        <source>this is no Pricelot shop; it was left as it is</source>
        <translation>no es una tienda de Pricelot; se dejó como estaba</translation>
    </message>
    <message>
        <source>the shop was saved by a newer Pricelot, and was left as it is; open it with that version</source>
        <translation>la tienda la guardó un Pricelot más reciente, y se dejó como estaba; ábrala con esa versión</translation>
    </message>
    <message>
        <source>its columns are not those of a stock list (item and stock), of sales (date, item and units) or of open orders (item, quantity and due date)</source>
        <translation>sus columnas no son las de una lista de stock (artículo y stock), de ventas (fecha, artículo y unidades) ni de pedidos abiertos (artículo, cantidad y fecha de entrega)</translation>
    </message>
    <message numerus="yes">
        <source>%n new item(s): %1</source>
        <translation>
            <numerusform>%n artículo nuevo: %1</numerusform>
            <numerusform>%n artículos nuevos: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) (is|are) gone: %1</source>
        <translation>
            <numerusform>%n artículo ya no está: %1</numerusform>
            <numerusform>%n artículos ya no están: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) (has|have) other details: %1</source>
        <translation>
            <numerusform>%n artículo tiene otros datos: %1</numerusform>
            <numerusform>%n artículos tienen otros datos: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) (has|have) a new count</source>
        <translation>
            <numerusform>%n artículo tiene un nuevo recuento</numerusform>
            <numerusform>%n artículos tienen un nuevo recuento</numerusform>
        </translation>
    </message>
    <message>
        <source>sales from %1 to %2: %3 new figures, and %4 replaced</source>
        <translation>ventas del %1 al %2: %3 cifras nuevas, y %4 sustituidas</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) of open orders, in place of those of earlier files</source>
        <translation>
            <numerusform>%n línea de pedidos abiertos, en lugar de las de archivos anteriores</numerusform>
            <numerusform>%n líneas de pedidos abiertos, en lugar de las de archivos anteriores</numerusform>
        </translation>
    </message>
    <message>
        <source>the shop has all of this already, so nothing changes</source>
        <translation>la tienda ya tiene todo esto, así que nada cambia</translation>
    </message>
    <message>
        <source>the shop has no item %1</source>
        <translation>la tienda no tiene el artículo %1</translation>
    </message>
    <message>
        <source>the shop has no supplier %1</source>
        <translation>la tienda no tiene el proveedor %1</translation>
    </message>
    <message>
        <source>%1 is nothing that can be set here</source>
        <translation>%1 no es algo que se pueda fijar aquí</translation>
    </message>
    <message>
        <source>add files</source>
        <translation>añadir archivos</translation>
    </message>
    <message>
        <source>change a quantity</source>
        <translation>cambiar una cantidad</translation>
    </message>
    <message>
        <source>change a setting</source>
        <translation>cambiar un ajuste</translation>
    </message>
    <message>
        <source>send an order</source>
        <translation>enviar un pedido</translation>
    </message>
    <message>
        <source>another program has just sent an order to this supplier, so nothing was sent</source>
        <translation>otro programa acaba de enviar un pedido a este proveedor, así que no se envió nada</translation>
    </message>
    <message>
        <source>receive an order</source>
        <translation>recibir un pedido</translation>
    </message>
    <message>
        <source>cancel an order</source>
        <translation>anular un pedido</translation>
    </message>
    <message>
        <source>decide on a price</source>
        <translation>decidir un precio</translation>
    </message>
    <message>
        <source>cannot write %1: a shop has several tabs, so the name must end in .xlsx</source>
        <translation>no se puede escribir %1: una tienda tiene varias pestañas, así que el nombre debe acabar en .xlsx</translation>
    </message>
    <message>
        <source>the stock was last counted on %1; add a new stock list</source>
        <translation>el último recuento es del %1; añada una nueva lista de stock</translation>
    </message>
    <message>
        <source>the sales end on %1, so later ones are not taken off the stock; add a new sales export</source>
        <translation>las ventas acaban el %1, así que las posteriores no se descuentan del stock; añada una nueva exportación de ventas</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) (is|are) hidden or filtered out, and (was|were) read all the same</source>
        <translation>
            <numerusform>%n fila está oculta o filtrada, y se leyó igualmente</numerusform>
            <numerusform>%n filas están ocultas o filtradas, y se leyeron igualmente</numerusform>
        </translation>
    </message>
    <message>
        <source>cannot write %1: it is a shop or another database; choose a new name</source>
        <translation>no se puede escribir %1: es una tienda u otra base de datos; elija otro nombre</translation>
    </message>
    <message>
        <source>line %1 cannot be changed safely, because of its quotes; save the file again from a spreadsheet</source>
        <translation>la línea %1 no se puede cambiar con seguridad, por sus comillas; vuelva a guardar el archivo desde una hoja de cálculo</translation>
    </message>
    <message>
        <source>cannot write %1: it is open in another program; close it in Excel, or save under another name</source>
        <translation>no se puede escribir %1: está abierto en otro programa; ciérrelo en Excel o guárdelo con otro nombre</translation>
    </message>
    <message>
        <source>another program holds it; close it there, and try again</source>
        <translation>otro programa lo tiene abierto; ciérrelo allí y vuelva a intentarlo</translation>
    </message>
    <message>
        <source>ordering together costs the same as ordering singly</source>
        <translation>pedir en conjunto cuesta lo mismo que pedir por separado</translation>
    </message>
    <message>
        <source>no price sells whole packs under %1; widen the cycle limits</source>
        <translation>ningún precio vende paquetes enteros con %1; amplíe los límites del ciclo</translation>
    </message>
    <message>
        <source>%1 binds, but costs next to nothing</source>
        <translation>%1 limita, pero casi no cuesta nada</translation>
    </message>
    <message>
        <source>this is a shop or another database, not a CSV file</source>
        <translation>esto es una tienda u otra base de datos, no un archivo CSV</translation>
    </message>
    <message>
        <source>one file is a purchase order that this shop made, so it is passed over</source>
        <translation>uno de los archivos es un pedido que hizo esta tienda, así que se omite</translation>
    </message>
    <message>
        <source>the last count has the delivery in it already, so that is not added to the stock of %1</source>
        <translation>el último recuento ya incluye la entrega, así que no se suma al stock de %1</translation>
    </message>
    <message>
        <source>the search stopped at its work limit: it proved only that no policy earns more than %1</source>
        <translation>la búsqueda se detuvo en su límite de trabajo: solo demostró que ninguna política gana más de %1</translation>
    </message>
    <message>
        <source>no policy was found that covers the costs</source>
        <translation>no se encontró ninguna política que cubra los costes</translation>
    </message>
</context>
<context>
    <name>pricelot::AddButton</name>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Search what to add</source>
        <translation>Buscar qué añadir</translation>
    </message>
    <message>
        <source>What to add</source>
        <translation>Qué añadir</translation>
    </message>
    <message>
        <source>Spoilage, price breaks, packs, a lead time and more</source>
        <translation>Merma, tramos de precio, cajas, plazo de entrega y más</translation>
    </message>
    <message>
        <source>Search: spoil, bulk, pack…</source>
        <translation>Buscar: estropea, mayor, caja…</translation>
    </message>
    <message>
        <source>Nothing more of that name</source>
        <translation>Nada más con ese nombre</translation>
    </message>
</context>
<context>
    <name>pricelot::AnswerPanel</name>
    <message>
        <source>Answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Cifras</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Out of date: an input is not allowed.</source>
        <translation>Desactualizado: un dato no es válido.</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>sin cambios</translation>
    </message>
    <message>
        <source>Since the pin: %1</source>
        <translation>Desde que se fijó: %1</translation>
    </message>
    <message>
        <source>Against %1: %2</source>
        <translation>Frente a %1: %2</translation>
    </message>
</context>
<context>
    <name>pricelot::BreaksTable</name>
    <message>
        <source>Add a break</source>
        <translation>Añadir un tramo</translation>
    </message>
    <message>
        <source>Price breaks problem</source>
        <translation>Problema de los tramos de precio</translation>
    </message>
    <message>
        <source>From each quantity on, the supplier charges the unit cost beside it.</source>
        <translation>A partir de cada cantidad, el proveedor cobra el coste unitario que figura al lado.</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>Otro…</translation>
    </message>
    <message>
        <source>Price breaks</source>
        <translation>Tramos de precio</translation>
    </message>
    <message>
        <source>add price break</source>
        <translation>añadir tramo de precio</translation>
    </message>
    <message>
        <source>%1 mark</source>
        <translation>marca de %1</translation>
    </message>
    <message>
        <source>break %1</source>
        <translation>tramo %1</translation>
    </message>
    <message>
        <source>from</source>
        <comment>a quantity</comment>
        <translation>desde</translation>
    </message>
    <message>
        <source>at</source>
        <comment>a unit cost</comment>
        <translation>a</translation>
    </message>
    <message>
        <source>remove price break</source>
        <translation>quitar tramo de precio</translation>
    </message>
    <message>
        <source>The best order reaches this break</source>
        <translation>El mejor pedido alcanza este tramo</translation>
    </message>
</context>
<context>
    <name>pricelot::CarbonPage</name>
    <message>
        <source>Carbon summary</source>
        <translation>Resumen del carbono</translation>
    </message>
    <message>
        <source>Profit against emissions</source>
        <translation>Beneficio frente a emisiones</translation>
    </message>
    <message>
        <source>Each point is the best policy under one cap.</source>
        <translation>Cada punto es la mejor política con un tope.</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>Carbono</translation>
    </message>
    <message>
        <source>%1 carbon</source>
        <comment>a file&apos;s name</comment>
        <translation>%1 carbono</translation>
    </message>
</context>
<context>
    <name>pricelot::ColumnList</name>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>First values</source>
        <translation>Primeros valores</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Leer como</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Keep as text</source>
        <translation>Dejar como texto</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>valores de %1</translation>
    </message>
    <message>
        <source>%1 read as</source>
        <translation>leer %1 como</translation>
    </message>
    <message>
        <source>%1 unit</source>
        <translation>unidad de %1</translation>
    </message>
    <message>
        <source>%1 note</source>
        <translation>nota de %1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elija…</translation>
    </message>
    <message>
        <source>Computed again</source>
        <translation>Se recalcula</translation>
    </message>
    <message>
        <source>as in the cells</source>
        <translation>la de las celdas</translation>
    </message>
</context>
<context>
    <name>pricelot::Document</name>
    <message>
        <source>change %1</source>
        <translation>cambiar %1</translation>
    </message>
    <message>
        <source>delete item</source>
        <translation>eliminar artículo</translation>
    </message>
    <message>
        <source>delete items</source>
        <translation>eliminar artículos</translation>
    </message>
</context>
<context>
    <name>pricelot::DueOrderPanel</name>
    <message>
        <source>Order title</source>
        <translation>Título del pedido</translation>
    </message>
    <message>
        <source>Show all its items</source>
        <translation>Ver todos sus artículos</translation>
    </message>
    <message>
        <source>Order lines</source>
        <translation>Líneas del pedido</translation>
    </message>
    <message>
        <source>Order total</source>
        <translation>Total del pedido</translation>
    </message>
    <message>
        <source>Search the order</source>
        <translation>Buscar en el pedido</translation>
    </message>
    <message>
        <source>Search…</source>
        <translation>Buscar…</translation>
    </message>
    <message>
        <source>To add one, type its quantity.</source>
        <translation>Para añadir uno, escriba su cantidad.</translation>
    </message>
    <message>
        <source>Drop the line</source>
        <translation>Quitar la línea</translation>
    </message>
    <message>
        <source>No order can be worked out yet.</source>
        <translation>Aún no se puede calcular ningún pedido.</translation>
    </message>
    <message>
        <source>%1 · arrives %2</source>
        <translation>%1 · llega %2</translation>
    </message>
    <message>
        <source>%1 · to be ordered on %2</source>
        <translation>%1 · se pedirá el %2</translation>
    </message>
    <message>
        <source>Send order…</source>
        <translation>Enviar pedido…</translation>
    </message>
    <message>
        <source>Export the order…</source>
        <translation>Exportar el pedido…</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Your own figure. Pricelot suggests %1; clear the cell to go back to that.</source>
        <translation>Su propia cifra. Pricelot sugiere %1; vacíe la celda para volver a eso.</translation>
    </message>
    <message>
        <source>Type over it to change it.</source>
        <translation>Escriba encima para cambiarlo.</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>That is no whole number of packs, or outside the smallest and the largest order.</source>
        <translation>No es un número entero de cajas, o queda fuera del pedido mínimo y máximo.</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s)</source>
        <translation>
            <numerusform>%n línea</numerusform>
            <numerusform>%n líneas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 under the minimum of %2</source>
        <translation>%1 bajo el mínimo de %2</translation>
    </message>
    <message>
        <source>minimum %1</source>
        <translation>mínimo %1</translation>
    </message>
    <message>
        <source>The quantity stays as it was.</source>
        <translation>La cantidad queda como estaba.</translation>
    </message>
    <message>
        <source>%1 is no number of 0 or more.</source>
        <translation>%1 no es un número de 0 o más.</translation>
    </message>
    <message>
        <source>This order is under the supplier&apos;s minimum.</source>
        <translation>Este pedido no llega al mínimo del proveedor.</translation>
    </message>
    <message>
        <source>Send it all the same</source>
        <translation>Enviarlo igualmente</translation>
    </message>
</context>
<context>
    <name>pricelot::Exploration</name>
    <message>
        <source>Pinned</source>
        <translation>Fijada</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Óptimo</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Supuesto</translation>
    </message>
</context>
<context>
    <name>pricelot::FigureView</name>
    <message>
        <source>&amp;Reset the view</source>
        <translation>&amp;Restablecer la vista</translation>
    </message>
    <message>
        <source>&amp;Copy as an image</source>
        <translation>&amp;Copiar como imagen</translation>
    </message>
    <message>
        <source>Save as &amp;PNG…</source>
        <translation>Guardar como &amp;PNG…</translation>
    </message>
    <message>
        <source>Save as &amp;SVG…</source>
        <translation>Guardar como &amp;SVG…</translation>
    </message>
    <message>
        <source>Save as PD&amp;F…</source>
        <translation>Guardar como PD&amp;F…</translation>
    </message>
    <message>
        <source>Save the &amp;data as CSV…</source>
        <translation>Guardar los &amp;datos como CSV…</translation>
    </message>
    <message>
        <source>%1 menu</source>
        <translation>menú de %1</translation>
    </message>
    <message>
        <source>Copy or save this plot. Scroll to zoom, drag to pan, double-click to reset.</source>
        <translation>Copie o guarde este gráfico. Rueda para ampliar, arrastre para mover, doble clic para restablecer.</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
</context>
<context>
    <name>pricelot::FileCommands</name>
    <message>
        <source>Unsaved work is not protected against a crash: %1.</source>
        <translation>El trabajo sin guardar no está protegido frente a un cierre inesperado: %1.</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>¿Guardar los cambios de %1?</translation>
    </message>
    <message>
        <source>They will be lost otherwise.</source>
        <translation>Si no, se perderán.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Open an item sheet</source>
        <translation>Abrir una hoja de artículos</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Leyendo %1…</translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation>No se puede abrir %1.</translation>
    </message>
    <message>
        <source>To change that, use File → Open and match columns.</source>
        <translation>Para cambiarlo, use Archivo → Abrir y asignar columnas.</translation>
    </message>
    <message>
        <source>Save under a new name?</source>
        <translation>¿Guardar con otro nombre?</translation>
    </message>
    <message>
        <source>%1 stays as it is: replacing it would lose its formulas and its other tabs.</source>
        <translation>%1 se queda como está: al reemplazarlo se perderían sus fórmulas y sus otras pestañas.</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>¿Reemplazar %1?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Reemplazar</translation>
    </message>
    <message>
        <source>Save the item sheet</source>
        <translation>Guardar la hoja de artículos</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Nothing was saved. Your work is still open, and the file is as it was.</source>
        <translation>No se guardó nada. Su trabajo sigue abierto y el archivo está como estaba.</translation>
    </message>
    <message>
        <source>Nothing was added.</source>
        <translation>No se añadió nada.</translation>
    </message>
    <message>
        <source>The window holds up to %1 items; the command pricelot solve has no limit.</source>
        <translation>La ventana admite hasta %1 artículos; la orden pricelot solve no tiene límite.</translation>
    </message>
    <message>
        <source>the pasted text</source>
        <translation>el texto pegado</translation>
    </message>
    <message>
        <source>paste items</source>
        <translation>pegar artículos</translation>
    </message>
    <message>
        <source>add fitted items</source>
        <translation>añadir artículos ajustados</translation>
    </message>
    <message>
        <source>update the demand</source>
        <translation>actualizar la demanda</translation>
    </message>
    <message>
        <source>Open a sales history</source>
        <translation>Abrir un historial de ventas</translation>
    </message>
    <message>
        <source>add example</source>
        <translation>añadir ejemplo</translation>
    </message>
    <message>
        <source>The example was added as a new item, so that your work stays. Undo removes it.</source>
        <translation>El ejemplo se añadió como artículo nuevo, para conservar su trabajo. Deshacer lo quita.</translation>
    </message>
    <message>
        <source>Recover the unsaved changes to %1?</source>
        <translation>¿Recuperar los cambios sin guardar de %1?</translation>
    </message>
    <message>
        <source>Pricelot did not close properly. Cancel keeps them for next time.</source>
        <translation>Pricelot no se cerró bien. Cancelar los conserva para la próxima vez.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>the unsaved work</source>
        <translation>el trabajo sin guardar</translation>
    </message>
</context>
<context>
    <name>pricelot::FilePreview</name>
    <message>
        <source>Tab</source>
        <translation>Pestaña</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Signo decimal</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Point: 1,250 is over a thousand</source>
        <translation>Punto: 1,250 es más de mil</translation>
    </message>
    <message>
        <source>Comma: 1,250 is one and a quarter</source>
        <translation>Coma: 1,250 es uno y cuarto</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automático: %1</translation>
    </message>
</context>
<context>
    <name>pricelot::FirstSteps</name>
    <message>
        <source>Dismiss the first steps</source>
        <translation>Cerrar los primeros pasos</translation>
    </message>
    <message>
        <source>Start from five numbers</source>
        <translation>Empezar con cinco números</translation>
    </message>
    <message>
        <source>One item&apos;s price, sales, unit cost, order cost and holding rate.</source>
        <translation>El precio, las ventas, el coste unitario, el coste de pedido y la tasa de almacenaje de un artículo.</translation>
    </message>
    <message>
        <source>Below is the paper&apos;s Example 1.</source>
        <translation>Abajo, el Ejemplo 1 del estudio.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>Try the example shop</source>
        <translation>Probar la tienda de ejemplo</translation>
    </message>
    <message>
        <source>Start your shop…</source>
        <translation>Crear su tienda…</translation>
    </message>
    <message>
        <source>Choose a stock list and a sales export, or drop them on this window. Pricelot says what to order.</source>
        <translation>Elija una lista de stock y una exportación de ventas, o suéltelas en esta ventana. Pricelot dice qué pedir.</translation>
    </message>
    <message>
        <source>A made-up grocer with suppliers, stock and two years of sales.</source>
        <translation>Una tienda inventada, con proveedores, stock y dos años de ventas.</translation>
    </message>
</context>
<context>
    <name>pricelot::FitCosts</name>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>no backorders</source>
        <translation>sin pendientes</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>%1 in the file</source>
        <translation>%1 en el archivo</translation>
    </message>
    <message>
        <source>Sales do not show the costs. Give the %1: a number, %2.</source>
        <translation>Las ventas no muestran los costes. Indique %1: un número, %2.</translation>
    </message>
    <message>
        <source>such as 25</source>
        <translation>p. ej., 25</translation>
    </message>
    <message>
        <source>What keeping stock costs, as a percentage of what was paid for it.</source>
        <translation>Lo que cuesta guardar stock, como porcentaje de lo que se pagó por él.</translation>
    </message>
    <message>
        <source>Sales do not show the costs. Give the holding rate, the holding cost, or both.</source>
        <translation>Las ventas no muestran los costes. Indique la tasa de almacenaje, el coste de almacenaje o ambos.</translation>
    </message>
</context>
<context>
    <name>pricelot::FitDialog</name>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Fit the demand in %1</source>
        <translation>Ajustar la demanda de %1</translation>
    </message>
    <message>
        <source>1. &amp;Columns</source>
        <translation>1. &amp;Columnas</translation>
    </message>
    <message>
        <source>2. &amp;Fit and costs</source>
        <translation>2. &amp;Ajuste y costes</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Añadir %1</translation>
    </message>
    <message>
        <source>Add the item</source>
        <translation>Añadir el artículo</translation>
    </message>
    <message>
        <source>Update %1 and add %L2</source>
        <translation>Actualizar %1 y añadir %L2</translation>
    </message>
    <message>
        <source>Update %1</source>
        <translation>Actualizar %1</translation>
    </message>
    <message>
        <source>update the demand</source>
        <translation>actualizar la demanda</translation>
    </message>
</context>
<context>
    <name>pricelot::FitPanel</name>
    <message>
        <source>Fitted item</source>
        <translation>Artículo ajustado</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Fit remarks</source>
        <translation>Observaciones del ajuste</translation>
    </message>
    <message>
        <source>Sales over time</source>
        <translation>Ventas en el tiempo</translation>
    </message>
    <message>
        <source>Sales by price</source>
        <translation>Ventas según el precio</translation>
    </message>
    <message>
        <source>Pattern within the cycle</source>
        <translation>Patrón dentro del ciclo</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Coincidencias</translation>
    </message>
    <message>
        <source>Add the items that are not in the list</source>
        <translation>Añadir los artículos que no están en la lista</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>Recomendación</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Best forecast</source>
        <translation>Mejor previsión</translation>
    </message>
    <message>
        <source>The best forecast tries each curve, a trend and the seasons on the item&apos;s later periods.</source>
        <translation>La mejor previsión prueba cada curva, una tendencia y las temporadas con los últimos periodos del artículo.</translation>
    </message>
    <message>
        <source>Promotions that the file does not mark can bias the fit.</source>
        <translation>Las promociones que el archivo no marca pueden sesgar el ajuste.</translation>
    </message>
    <message>
        <source>Click a dot to leave it out, or to take it back.</source>
        <translation>Pulse un punto para omitirlo o recuperarlo.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message>
        <source>This item changes nothing in the list.</source>
        <translation>Este artículo no cambia nada en la lista.</translation>
    </message>
    <message>
        <source>Fill in the costs to get a recommendation.</source>
        <translation>Rellene los costes para obtener una recomendación.</translation>
    </message>
</context>
<context>
    <name>pricelot::HelpDialog</name>
    <message>
        <source>Topics</source>
        <translation>Temas</translation>
    </message>
    <message>
        <source>Pricelot help</source>
        <translation>Ayuda de Pricelot</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
</context>
<context>
    <name>pricelot::ImportDialog</name>
    <message>
        <source>The file has no column for these. Give one value for all items:</source>
        <translation>El archivo no tiene columna para estos datos. Indique un valor para todos los artículos:</translation>
    </message>
    <message>
        <source>Import verdict</source>
        <translation>Resultado de la importación</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Match the columns of %1</source>
        <translation>Asignar las columnas de %1</translation>
    </message>
    <message>
        <source>%1 value</source>
        <translation>valor de %1</translation>
    </message>
    <message>
        <source>Choose the decimal mark above.</source>
        <translation>Elija arriba el signo decimal.</translation>
    </message>
    <message>
        <source>Ready. Your choices are kept for the next file with these headers.</source>
        <translation>Listo. Sus elecciones se guardan para el próximo archivo con estos encabezados.</translation>
    </message>
    <message>
        <source>The %1 must be a number, with a unit that fits it or with none.</source>
        <translation>El valor de %1 debe ser un número, con una unidad adecuada o sin ninguna.</translation>
    </message>
    <message>
        <source>The table has a header but no items.</source>
        <translation>La tabla tiene encabezado, pero no artículos.</translation>
    </message>
</context>
<context>
    <name>pricelot::ItemChooser</name>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
</context>
<context>
    <name>pricelot::ItemDetail</name>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>What is expected</source>
        <translation>Lo que se espera</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Previsión</translation>
    </message>
    <message>
        <source>Stock ahead</source>
        <translation>Stock previsto</translation>
    </message>
    <message>
        <source>You expect %1 a week, and the order follows that.</source>
        <translation>Usted espera %1 por semana, y el pedido se ajusta a eso.</translation>
    </message>
    <message>
        <source>With your %1, the chance of running short after it arrives is %2. Pricelot&apos;s suggestion: %3</source>
        <translation>Con sus %1, la probabilidad de quedarse corto tras su llegada es del %2. Sugerencia de Pricelot: %3</translation>
    </message>
</context>
<context>
    <name>pricelot::ItemsModel</name>
    <message>
        <source>edit cell</source>
        <translation>editar celda</translation>
    </message>
</context>
<context>
    <name>pricelot::ItemsPage</name>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Problems only</source>
        <translation>Solo problemas</translation>
    </message>
    <message>
        <source>Unused columns</source>
        <translation>Columnas sin usar</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totales</translation>
    </message>
    <message>
        <source>Filter by name, status or any text</source>
        <translation>Filtrar por nombre, estado o texto</translation>
    </message>
    <message>
        <source>Also show the rules and other inputs that no item uses yet.</source>
        <translation>Mostrar también las reglas y otros datos que ningún artículo usa aún.</translation>
    </message>
    <message>
        <source>The filter hides %1.</source>
        <translation>El filtro oculta %1.</translation>
    </message>
</context>
<context>
    <name>pricelot::ItemsTable</name>
    <message>
        <source>Items</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>C&amp;lear cells</source>
        <translation>&amp;Vaciar celdas</translation>
    </message>
    <message>
        <source>clear cells</source>
        <translation>vaciar celdas</translation>
    </message>
    <message>
        <source>&amp;Sort by this column</source>
        <translation>&amp;Ordenar por esta columna</translation>
    </message>
    <message>
        <source>fill cells</source>
        <translation>rellenar celdas</translation>
    </message>
    <message>
        <source>paste</source>
        <translation>pegar</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>No se pegó nada.</translation>
    </message>
    <message>
        <source>The copied rows do not fit below the selected cell. To add items, copy them with their header row.</source>
        <translation>Las filas copiadas no caben bajo la celda seleccionada. Para añadir artículos, cópielos con su fila de encabezados.</translation>
    </message>
    <message>
        <source>The copied cells would land on results, which cannot be edited. To add items, copy them with their header row.</source>
        <translation>Las celdas copiadas caerían sobre resultados, que no se pueden editar. Para añadir artículos, cópielos con su fila de encabezados.</translation>
    </message>
    <message>
        <source>&amp;Fill down</source>
        <translation>&amp;Rellenar abajo</translation>
    </message>
    <message>
        <source>Set an &amp;input…</source>
        <translation>Asignar un &amp;dato…</translation>
    </message>
    <message>
        <source>Copy the top selected cell into the selected cells below it.</source>
        <translation>Copiar la primera celda seleccionada en las celdas seleccionadas de debajo.</translation>
    </message>
    <message>
        <source>Give all the selected items one value of an input.</source>
        <translation>Dar a todos los artículos seleccionados el mismo valor de un dato.</translation>
    </message>
    <message>
        <source>fill down</source>
        <translation>rellenar abajo</translation>
    </message>
    <message>
        <source>set an input</source>
        <translation>asignar un dato</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Resolviendo…</translation>
    </message>
</context>
<context>
    <name>pricelot::JobStatus</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cancelled: run again</source>
        <translation>Cancelado: repetir</translation>
    </message>
</context>
<context>
    <name>pricelot::LeversPage</name>
    <message>
        <source>Percent change</source>
        <translation>Cambio porcentual</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Tornado</source>
        <translation>Diagrama de tornado</translation>
    </message>
    <message>
        <source>Cost of being wrong</source>
        <translation>Coste de equivocarse</translation>
    </message>
    <message>
        <source>Elasticities</source>
        <translation>Elasticidades</translation>
    </message>
    <message>
        <source>Elasticities, as in the paper&apos;s Table 7: the % change in each result when the input rises by 1%.</source>
        <translation>Elasticidades, como en la Tabla 7 del estudio: el % que cambia cada resultado cuando el dato sube un 1%.</translation>
    </message>
    <message>
        <source>Below: the % change in each result for 1% more of an input (the paper&apos;s Table 7).</source>
        <translation>Abajo: el % que cambia cada resultado si un dato sube un 1% (Tabla 7 del estudio).</translation>
    </message>
    <message>
        <source>Change each input by ±</source>
        <translation>Variar cada dato en ±</translation>
    </message>
    <message>
        <source>The change must be a number above 0 and below 100.</source>
        <translation>El cambio debe ser un número mayor que 0 y menor que 100.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Break-even</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>%1 sensitivity</source>
        <comment>a file&apos;s name</comment>
        <translation>%1 sensibilidad</translation>
    </message>
    <message>
        <source>Each lever shows as it is ready. The break-even values come last.</source>
        <translation>Cada palanca aparece en cuanto está lista. Los puntos de equilibrio llegan al final.</translation>
    </message>
</context>
<context>
    <name>pricelot::LimitControl</name>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
</context>
<context>
    <name>pricelot::MainWindow</name>
    <message>
        <source>&amp;Pin</source>
        <translation>&amp;Fijar</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>General</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Beneficio</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Simular</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>Order today</source>
        <translation>Pedir hoy</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open and &amp;match columns…</source>
        <translation>Abrir y as&amp;ignar columnas…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Fit from sales history…</source>
        <translation>A&amp;justar con un historial de ventas…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>This item</source>
        <translation>Este artículo</translation>
    </message>
    <message>
        <source>Its inputs and all its results, to open again.</source>
        <translation>Sus datos y todos sus resultados, para volver a abrirlo.</translation>
    </message>
    <message>
        <source>This item&apos;s net stock</source>
        <translation>El stock neto de este artículo</translation>
    </message>
    <message>
        <source>One cycle in fine steps, to plot elsewhere.</source>
        <translation>Un ciclo en pasos finos, para dibujarlo en otro programa.</translation>
    </message>
    <message>
        <source>%1 net stock</source>
        <comment>a file&apos;s name</comment>
        <translation>%1 stock neto</translation>
    </message>
    <message>
        <source>A short plan</source>
        <translation>Un plan breve</translation>
    </message>
    <message>
        <source>plan</source>
        <comment>a file&apos;s name</comment>
        <translation>plan</translation>
    </message>
    <message>
        <source>All items</source>
        <translation>Catálogo</translation>
    </message>
    <message>
        <source>Their inputs and all their results, to open again.</source>
        <translation>Sus datos y todos sus resultados, para volver a abrirlos.</translation>
    </message>
    <message>
        <source>items</source>
        <comment>a file&apos;s name</comment>
        <translation>artículos</translation>
    </message>
    <message>
        <source>The selected items</source>
        <translation>Los artículos seleccionados</translation>
    </message>
    <message>
        <source>The same for the rows that are selected on the Items page.</source>
        <translation>Lo mismo para las filas seleccionadas en la página Artículos.</translation>
    </message>
    <message>
        <source>selection</source>
        <comment>a file&apos;s name</comment>
        <translation>selección</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Deshacer %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rehacer %1</translation>
    </message>
    <message>
        <source>&amp;Add an item</source>
        <translation>&amp;Añadir un artículo</translation>
    </message>
    <message>
        <source>add item</source>
        <translation>añadir artículo</translation>
    </message>
    <message>
        <source>Du&amp;plicate</source>
        <translation>D&amp;uplicar</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>duplicar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Re&amp;name the item…</source>
        <translation>Re&amp;nombrar el artículo…</translation>
    </message>
    <message>
        <source>Rename the item</source>
        <translation>Renombrar el artículo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Paste &amp;items from a spreadsheet</source>
        <translation>&amp;Pegar artículos de una hoja de cálculo</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Keep this answer as a ghost on the plots, and show the changes from it</source>
        <translation>Conservar esta respuesta como sombra en los gráficos y mostrar los cambios respecto a ella</translation>
    </message>
    <message>
        <source>Clear the &amp;what-if</source>
        <translation>&amp;Borrar el supuesto</translation>
    </message>
    <message>
        <source>&amp;System colours</source>
        <translation>Colores del &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Classical models</source>
        <translation>Modelos &amp;clásicos</translation>
    </message>
    <message>
        <source>The paper&apos;s &amp;studies</source>
        <translation>Los análisis del &amp;estudio</translation>
    </message>
    <message>
        <source>&amp;Fit a simulated sales history…</source>
        <translation>&amp;Ajustar un historial de ventas simulado…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Guía (en inglés)</translation>
    </message>
    <message>
        <source>The &amp;inputs</source>
        <translation>Los &amp;datos</translation>
    </message>
    <message>
        <source>The &amp;model and its assumptions</source>
        <translation>El &amp;modelo y sus supuestos (en inglés)</translation>
    </message>
    <message>
        <source>&amp;About Pricelot</source>
        <translation>&amp;Acerca de Pricelot</translation>
    </message>
    <message>
        <source>About Pricelot</source>
        <translation>Acerca de Pricelot</translation>
    </message>
    <message>
        <source>Pricelot %1

The best price, order quantity and backorder level, after Cárdenas-Barrón, Mandal, Sicilia, San-José and Abdul-Jalbar (2021).

Free software under the GNU GPL, version 3 or later, with no warranty. Built with Qt and QCustomPlot.</source>
        <translation>Pricelot %1

El mejor precio, cantidad de pedido y nivel de pedidos pendientes, según Cárdenas-Barrón, Mandal, Sicilia, San-José y Abdul-Jalbar (2021).

Software libre bajo la GNU GPL, versión 3 o posterior, sin garantía. Hecho con Qt y QCustomPlot.

Los textos en español son una traducción automática que nadie ha revisado.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>What to charge and order for each item alone, rounded, to pass on.</source>
        <translation>Qué cobrar y qué pedir de cada artículo por separado, redondeado, para compartirlo.</translation>
    </message>
    <message>
        <source>The example s&amp;hop</source>
        <translation>La &amp;tienda de ejemplo</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Resolviendo…</translation>
    </message>
    <message>
        <source>Start a s&amp;hop…</source>
        <translation>Crear una &amp;tienda…</translation>
    </message>
    <message>
        <source>A&amp;dd files to the shop…</source>
        <translation>Aña&amp;dir archivos a la tienda…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>Shop or work&amp;bench</source>
        <translation>Tienda o &amp;banco de trabajo</translation>
    </message>
    <message>
        <source>Its items as a shee&amp;t</source>
        <translation>Sus artículos como ho&amp;ja</translation>
    </message>
</context>
<context>
    <name>pricelot::MapPage</name>
    <message>
        <source>Result mapped</source>
        <translation>Resultado del mapa</translation>
    </message>
    <message>
        <source>Input across</source>
        <translation>Dato horizontal</translation>
    </message>
    <message>
        <source>Input up</source>
        <translation>Dato vertical</translation>
    </message>
    <message>
        <source>Result map</source>
        <translation>Mapa de resultados</translation>
    </message>
    <message>
        <source>Every point is solved afresh. Scroll and drag to choose the ranges. Hatching marks inputs that have no answer.</source>
        <translation>Cada punto se resuelve de nuevo. Use la rueda y arrastre para elegir los rangos. El rayado marca datos sin respuesta.</translation>
    </message>
    <message>
        <source>over</source>
        <comment>a result, over two inputs</comment>
        <translation>según</translation>
    </message>
    <message>
        <source>and</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Choose two different inputs.</source>
        <translation>Elija dos datos distintos.</translation>
    </message>
    <message>
        <source>%1 map</source>
        <comment>a file&apos;s name</comment>
        <translation>%1 mapa</translation>
    </message>
</context>
<context>
    <name>pricelot::MethodPage</name>
    <message>
        <source>Proof</source>
        <translation>Demostración</translation>
    </message>
    <message>
        <source>Value of backorders</source>
        <translation>Valor de los pedidos pendientes</translation>
    </message>
    <message>
        <source>Classical model</source>
        <translation>Modelo clásico</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procedimiento</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidatos</translation>
    </message>
    <message>
        <source>J, L, M and N are second derivatives of the profit per cycle: −J in the cycle, L in the price, N in the time in stock, and M across those two. The paper keeps a root if J &gt; 0. The valley between two peaks can pass too; it then loses on profit.</source>
        <translation>J, L, M y N son segundas derivadas del beneficio por ciclo: −J en el ciclo, L en el precio, N en el tiempo con stock y M la cruzada de estos dos. El estudio conserva una raíz si J &gt; 0. El valle entre dos máximos también puede pasar; luego pierde por beneficio.</translation>
    </message>
    <message>
        <source>Why this is the best</source>
        <translation>Por qué es lo mejor</translation>
    </message>
    <message>
        <source>What backorders earn</source>
        <translation>Qué aportan los pedidos pendientes</translation>
    </message>
    <message>
        <source>Which model this is</source>
        <translation>Qué modelo es</translation>
    </message>
    <message>
        <source>The paper&apos;s procedure</source>
        <translation>El procedimiento del estudio</translation>
    </message>
    <message>
        <source>It does not apply to this item. Examples → Example 1 shows it.</source>
        <translation>No se aplica a este artículo. Ejemplos → Ejemplo 1 lo muestra.</translation>
    </message>
    <message>
        <source>Cárdenas-Barrón et al. (2021) list the candidates below and take the best that passes its checks: keeping no stock (their Theorem 1), never running short, and each point where the profit is level (Eq. 11), at the best price or at α/β.</source>
        <translation>Cárdenas-Barrón et al. (2021) enumeran estos candidatos y toman el mejor que pasa sus pruebas: no tener stock (su Teorema 1), no agotarlo nunca y cada punto estacionario del beneficio (Ec. 11), al mejor precio o a α/β.</translation>
    </message>
    <message>
        <source>These are the candidates without rules, so the answer above may differ.</source>
        <translation>Son los candidatos sin reglas, así que la respuesta de arriba puede diferir.</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Candidato</translation>
    </message>
    <message>
        <source>Price is</source>
        <translation>El precio es</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Beneficio</translation>
    </message>
</context>
<context>
    <name>pricelot::NoticeBar</name>
    <message>
        <source>Notice</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Dismiss the notice</source>
        <translation>Cerrar el aviso</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>pricelot::OrderPage</name>
    <message>
        <source>Order summary</source>
        <translation>Resumen del pedido</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) (gets|get) no advice, such as %1: %2</source>
        <translation>
            <numerusform>%n artículo no recibe consejo, como %1: %2</numerusform>
            <numerusform>%n artículos no reciben consejo, como %1: %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pricelot::OrdersPage</name>
    <message>
        <source>Orders</source>
        <translation>Pedidos</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s)</source>
        <translation>
            <numerusform>%n línea</numerusform>
            <numerusform>%n líneas</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing to order</source>
        <translation>nada que pedir</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviados</translation>
    </message>
</context>
<context>
    <name>pricelot::OverviewPage</name>
    <message>
        <source>Net stock</source>
        <translation>Stock neto</translation>
    </message>
    <message>
        <source>Profit map</source>
        <translation>Mapa del beneficio</translation>
    </message>
    <message>
        <source>Cost curves</source>
        <translation>Curvas de coste</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>Ingresos</translation>
    </message>
    <message>
        <source>Holding cost curve</source>
        <translation>Curva del coste de almacenaje</translation>
    </message>
    <message>
        <source>Demand rate</source>
        <translation>Ritmo de la demanda</translation>
    </message>
    <message>
        <source>Show holding and demand curves</source>
        <translation>Curvas de almacenaje y demanda</translation>
    </message>
    <message>
        <source>What-if verdict</source>
        <translation>Veredicto del supuesto</translation>
    </message>
    <message>
        <source>Drag the cross to try another policy.</source>
        <translation>Arrastre la cruz para probar otra política.</translation>
    </message>
    <message>
        <source>Hatching marks what is not allowed.</source>
        <translation>El rayado marca lo no permitido.</translation>
    </message>
</context>
<context>
    <name>pricelot::Page</name>
    <message>
        <source>Out of date: correct the marked input.</source>
        <translation>Desactualizado: corrija el dato marcado.</translation>
    </message>
    <message>
        <source>Correct the marked input to see the answer.</source>
        <translation>Corrija el dato marcado para ver la respuesta.</translation>
    </message>
    <message>
        <source>There is no policy to show.</source>
        <translation>No hay ninguna política que mostrar.</translation>
    </message>
</context>
<context>
    <name>pricelot::ParameterForm</name>
    <message>
        <source>Time unit</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Estimate the demand</source>
        <translation>Estimar la demanda</translation>
    </message>
    <message>
        <source>Estimate the holding cost</source>
        <translation>Estimar el coste de almacenaje</translation>
    </message>
    <message>
        <source>Holding exponent δ  units/period  0000000.00 ×</source>
        <translation>Coste de almacenaje h  por ud./día  0000000,00 ×</translation>
    </message>
    <message>
        <source>period</source>
        <translation>periodo</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Changing it converts none of the figures below.</source>
        <translation>Cambiarlo no convierte ninguna de las cifras de abajo.</translation>
    </message>
    <message>
        <source>Estimate…</source>
        <translation>Estimar…</translation>
    </message>
    <message>
        <source>%1 from a few figures that you know</source>
        <translation>%1 a partir de unas pocas cifras que conozca</translation>
    </message>
    <message>
        <source>add %1</source>
        <translation>añadir %1</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>The Plan page orders a supplier&apos;s items together.</source>
        <translation>La página Plan pide juntos los artículos de un proveedor.</translation>
    </message>
</context>
<context>
    <name>pricelot::ParameterRow</name>
    <message>
        <source>%1 remark</source>
        <translation>observación de %1</translation>
    </message>
    <message>
        <source>%1 problem</source>
        <translation>problema de %1</translation>
    </message>
    <message>
        <source>remove %1</source>
        <translation>quitar %1</translation>
    </message>
    <message>
        <source>binds</source>
        <translation>limita</translation>
    </message>
    <message>
        <source>costs %1</source>
        <translation>cuesta %1</translation>
    </message>
</context>
<context>
    <name>pricelot::PlanNote</name>
    <message>
        <source>Planned policy</source>
        <translation>Política del plan</translation>
    </message>
    <message>
        <source>Above is this item alone. In the plan: %1 %2</source>
        <translation>Arriba, este artículo por separado. En el plan: %1 %2</translation>
    </message>
    <message>
        <source>The plan leaves this item out. %1</source>
        <translation>El plan deja fuera este artículo. %1</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
</context>
<context>
    <name>pricelot::PlanPage</name>
    <message>
        <source>Plan&apos;s answer</source>
        <translation>Respuesta del plan</translation>
    </message>
    <message>
        <source>Plan&apos;s findings</source>
        <translation>Conclusiones del plan</translation>
    </message>
    <message>
        <source>Export the plan…</source>
        <translation>Exportar el plan…</translation>
    </message>
    <message>
        <source>Profit against budget</source>
        <translation>Beneficio frente a presupuesto</translation>
    </message>
    <message>
        <source>Calendar of orders</source>
        <translation>Calendario de pedidos</translation>
    </message>
    <message>
        <source>Planned items</source>
        <translation>Artículos del plan</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Planificando…</translation>
    </message>
    <message>
        <source>plan</source>
        <comment>a file&apos;s name</comment>
        <translation>plan</translation>
    </message>
</context>
<context>
    <name>pricelot::PricesPage</name>
    <message>
        <source>Prices summary</source>
        <translation>Resumen de precios</translation>
    </message>
    <message>
        <source>Price changes</source>
        <translation>Cambios de precio</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Prices ahead</source>
        <translation>Precios previstos</translation>
    </message>
    <message>
        <source>Stock ahead</source>
        <translation>Stock previsto</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>Put them into an export…</source>
        <translation>Ponerlos en una exportación…</translation>
    </message>
    <message>
        <source>What changes brought</source>
        <translation>Resultado de los cambios</translation>
    </message>
    <message>
        <source>What your changes brought, against the forecast at the old price</source>
        <translation>Lo que aportaron sus cambios, frente a la previsión al precio anterior</translation>
    </message>
    <message>
        <source>Writes a copy of your till&apos;s or web shop&apos;s export with the accepted prices, and nothing else changed, to import there.</source>
        <translation>Escribe una copia de la exportación de su caja o tienda web con los precios aceptados, sin cambiar nada más, para importarla allí.</translation>
    </message>
    <message>
        <source>Only an accepted price moves the forecast and the orders. Type over the new price to change it first.</source>
        <translation>Solo un precio aceptado mueve la previsión y los pedidos. Escriba sobre el precio nuevo para cambiarlo antes.</translation>
    </message>
    <message>
        <source>The price stays as it was.</source>
        <translation>El precio queda como estaba.</translation>
    </message>
    <message>
        <source>%1 is no number above 0.</source>
        <translation>%1 no es un número mayor que 0.</translation>
    </message>
    <message>
        <source>Looking for better prices…</source>
        <translation>Buscando mejores precios…</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Consejo</translation>
    </message>
    <message numerus="yes">
        <source>Try it for %n week(s)</source>
        <translation>
            <numerusform>Probar %n semana</numerusform>
            <numerusform>Probar %n semanas</numerusform>
        </translation>
    </message>
    <message>
        <source>Mark down</source>
        <translation>Rebajar</translation>
    </message>
    <message>
        <source>Raise</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>New price</source>
        <translation>Precio nuevo</translation>
    </message>
    <message>
        <source>Type over it to change it.</source>
        <translation>Escriba encima para cambiarlo.</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>%1 en total</translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>%1 por semana</translation>
    </message>
    <message>
        <source>9 times in 10</source>
        <translation>9 de cada 10 veces</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message numerus="yes">
        <source>%n price(s) (is|are) worth changing.</source>
        <translation>
            <numerusform>Conviene cambiar %n precio.</numerusform>
            <numerusform>Conviene cambiar %n precios.</numerusform>
        </translation>
    </message>
    <message>
        <source>No price is worth changing: your sales show no likely gain.</source>
        <translation>No conviene cambiar ningún precio: sus ventas no indican una ganancia probable.</translation>
    </message>
    <message numerus="yes">
        <source>%n accepted (is|are) not in your list yet.</source>
        <translation>
            <numerusform>%n aceptado aún no está en su lista.</numerusform>
            <numerusform>%n aceptados aún no están en su lista.</numerusform>
        </translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>%1 to %2 on %3</source>
        <translation>de %1 a %2 el %3</translation>
    </message>
    <message>
        <source>Sold since</source>
        <translation>Vendido desde entonces</translation>
    </message>
    <message>
        <source>At the old price</source>
        <translation>Al precio anterior</translation>
    </message>
    <message>
        <source>Choose your till&apos;s or web shop&apos;s export</source>
        <translation>Elija la exportación de su caja o tienda web</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No se exportó nada.</translation>
    </message>
    <message numerus="yes">
        <source>%n price(s) (is|are) not in the copy.</source>
        <translation>
            <numerusform>%n precio no está en la copia.</numerusform>
            <numerusform>%n precios no están en la copia.</numerusform>
        </translation>
    </message>
    <message>
        <source>That export has no price for %1.</source>
        <translation>Esa exportación no tiene precio para %1.</translation>
    </message>
</context>
<context>
    <name>pricelot::ProfitPage</name>
    <message>
        <source>Decision across</source>
        <translation>Decisión horizontal</translation>
    </message>
    <message>
        <source>Decision up</source>
        <translation>Decisión vertical</translation>
    </message>
    <message>
        <source>Held decision</source>
        <translation>Decisión fijada</translation>
    </message>
    <message>
        <source>3-D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>Map notice</source>
        <translation>Aviso del mapa</translation>
    </message>
    <message>
        <source>Profit map</source>
        <translation>Mapa del beneficio</translation>
    </message>
    <message>
        <source>Profit surface</source>
        <translation>Superficie del beneficio</translation>
    </message>
    <message>
        <source>Net stock</source>
        <translation>Stock neto</translation>
    </message>
    <message>
        <source>Net stock surface</source>
        <translation>Superficie del stock neto</translation>
    </message>
    <message>
        <source>Profit by price</source>
        <translation>Beneficio según el precio</translation>
    </message>
    <message>
        <source>Profit by time in stock</source>
        <translation>Beneficio según el tiempo con stock</translation>
    </message>
    <message>
        <source>Profit by cycle</source>
        <translation>Beneficio según el ciclo</translation>
    </message>
    <message>
        <source>at its best</source>
        <translation>óptimo</translation>
    </message>
    <message>
        <source>Type a value to hold the third decision there.</source>
        <translation>Escriba un valor para fijar ahí la tercera decisión.</translation>
    </message>
    <message>
        <source>Show the profit, and the stock over price and time, as surfaces.</source>
        <translation>Mostrar como superficies el beneficio, y el stock según precio y tiempo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number, so the third decision is at its best.</source>
        <translation>«%1» no es un número, así que la tercera decisión está en su óptimo.</translation>
    </message>
    <message>
        <source>The price is given, so only a line of this map is allowed.</source>
        <translation>El precio viene dado, así que solo se permite una línea de este mapa.</translation>
    </message>
    <message>
        <source>Without backorders stock lasts exactly the cycle, so only a line of this map has policies.</source>
        <translation>Sin pedidos pendientes el stock dura justo el ciclo, así que solo una línea de este mapa tiene políticas.</translation>
    </message>
</context>
<context>
    <name>pricelot::SalesColumnsPanel</name>
    <message>
        <source>Date order</source>
        <translation>Orden de la fecha</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Huecos</translation>
    </message>
    <message>
        <source>Discount kind</source>
        <translation>Tipo de descuento</translation>
    </message>
    <message>
        <source>%1 column</source>
        <translation>Columna de %1</translation>
    </message>
    <message>
        <source>%1 (or the revenue)</source>
        <translation>%1 (o los ingresos)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Day first: 3 April 2005</source>
        <translation>Día primero: 3 de abril de 2005</translation>
    </message>
    <message>
        <source>Month first: March 4, 2005</source>
        <translation>Mes primero: 4 de marzo de 2005</translation>
    </message>
    <message>
        <source>Year first: 5 April 2003</source>
        <translation>Año primero: 5 de abril de 2003</translation>
    </message>
    <message>
        <source>None was sold</source>
        <translation>No se vendió nada</translation>
    </message>
    <message>
        <source>Missing data</source>
        <translation>Falta el dato</translation>
    </message>
    <message>
        <source>Percent: 20</source>
        <translation>Porcentaje: 20</translation>
    </message>
    <message>
        <source>Share: 0.2</source>
        <translation>Fracción: 0,2</translation>
    </message>
    <message>
        <source>Money off the line</source>
        <translation>Importe por línea</translation>
    </message>
    <message>
        <source>Money off each unit</source>
        <translation>Importe por unidad</translation>
    </message>
    <message>
        <source>03/04/05 means</source>
        <translation>03/04/05 significa</translation>
    </message>
    <message>
        <source>A period without a row means</source>
        <translation>Un periodo sin fila significa</translation>
    </message>
    <message>
        <source>The discount is in</source>
        <translation>El descuento está en</translation>
    </message>
</context>
<context>
    <name>pricelot::SensitivityPage</name>
    <message>
        <source>Sensitivity views</source>
        <translation>Vistas de sensibilidad</translation>
    </message>
    <message>
        <source>Levers</source>
        <translation>Palancas</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The paper&apos;s studies</source>
        <translation>Los análisis del estudio</translation>
    </message>
</context>
<context>
    <name>pricelot::SentOrderPanel</name>
    <message>
        <source>Order title</source>
        <translation>Título del pedido</translation>
    </message>
    <message>
        <source>If only a part has come, type it under Arrived now. The rest stays on order.</source>
        <translation>Si solo ha llegado una parte, escríbala en Llega ahora. El resto sigue pedido.</translation>
    </message>
    <message>
        <source>Sent lines</source>
        <translation>Líneas enviadas</translation>
    </message>
    <message>
        <source>Receive</source>
        <translation>Recibir</translation>
    </message>
    <message>
        <source>Cancel the rest</source>
        <translation>Anular el resto</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Guardar una copia…</translation>
    </message>
    <message>
        <source>The quantity stays as it was.</source>
        <translation>La cantidad queda como estaba.</translation>
    </message>
    <message>
        <source>%1 is no number of 0 or more.</source>
        <translation>%1 no es un número de 0 o más.</translation>
    </message>
    <message>
        <source>%1 · sent %2 · %3</source>
        <translation>%1 · enviado %2 · %3</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Pedidas</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recibidas</translation>
    </message>
    <message>
        <source>Arrived now</source>
        <translation>Llega ahora</translation>
    </message>
    <message>
        <source>Cancel what is outstanding of this order?</source>
        <translation>¿Anular lo pendiente de este pedido?</translation>
    </message>
    <message>
        <source>It no longer counts as on order. You tell the supplier.</source>
        <translation>Deja de contar como pedido. Avise usted al proveedor.</translation>
    </message>
    <message>
        <source>Stop waiting for it</source>
        <translation>Dejar de esperarlo</translation>
    </message>
</context>
<context>
    <name>pricelot::ShopCommands</name>
    <message>
        <source>Reading %1…</source>
        <translation>Leyendo %1…</translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation>No se puede abrir %1.</translation>
    </message>
    <message>
        <source>Example shop</source>
        <translation>Tienda de ejemplo</translation>
    </message>
    <message>
        <source>Making up two years of sales…</source>
        <translation>Inventando dos años de ventas…</translation>
    </message>
    <message>
        <source>This shop is made up, and is not kept. To start your own, drop a stock list and a sales export here.</source>
        <translation>Esta tienda es inventada, y no se guarda. Para crear la suya, suelte aquí una lista de stock y sus ventas.</translation>
    </message>
    <message>
        <source>Add a stock list, sales or open orders</source>
        <translation>Añadir una lista de stock, ventas o pedidos abiertos</translation>
    </message>
    <message>
        <source>Choose a stock list and a sales export</source>
        <translation>Elija una lista de stock y una exportación de ventas</translation>
    </message>
    <message>
        <source>Where shall your shop be kept? Every change is saved there at once.</source>
        <translation>¿Dónde se guardará su tienda? Cada cambio se guarda ahí al momento.</translation>
    </message>
    <message>
        <source>My shop</source>
        <comment>a file&apos;s name</comment>
        <translation>Mi tienda</translation>
    </message>
    <message>
        <source>Pricelot shop</source>
        <translation>Tienda de Pricelot</translation>
    </message>
    <message>
        <source>Adding the files…</source>
        <translation>Añadiendo los archivos…</translation>
    </message>
    <message>
        <source>Add these to %1? Undo takes them back.</source>
        <translation>¿Añadir esto a %1? Deshacer lo retira.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>The shop was not changed.</source>
        <translation>La tienda no se ha cambiado.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No se exportó nada.</translation>
    </message>
</context>
<context>
    <name>pricelot::ShopNote</name>
    <message>
        <source>Steady policy</source>
        <translation>Política estable</translation>
    </message>
    <message>
        <source>Steady policy and today&apos;s order</source>
        <translation>Política estable y pedido de hoy</translation>
    </message>
    <message>
        <source>This is the steady policy, for sales that never change. Today&apos;s order also knows the stock, the season and the dates.</source>
        <translation>Esta es la política estable, para ventas que no cambian. El pedido de hoy conoce además las existencias, la temporada y las fechas.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Expected sales</source>
        <translation>Ventas previstas</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>every %1</source>
        <translation>cada %1</translation>
    </message>
    <message>
        <source>The shop&apos;s next order</source>
        <translation>Próximo pedido de la tienda</translation>
    </message>
</context>
<context>
    <name>pricelot::ShopSession</name>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>The shop was not changed.</source>
        <translation>La tienda no se ha cambiado.</translation>
    </message>
    <message>
        <source>Undone: %1.</source>
        <translation>Deshecho: %1.</translation>
    </message>
</context>
<context>
    <name>pricelot::ShopView</name>
    <message>
        <source>The shop</source>
        <translation>La tienda</translation>
    </message>
    <message>
        <source>Pages of the shop</source>
        <translation>Páginas de la tienda</translation>
    </message>
    <message>
        <source>Suppliers…</source>
        <translation>Proveedores…</translation>
    </message>
    <message>
        <source>All items</source>
        <translation>Todos los artículos</translation>
    </message>
    <message>
        <source>Track record</source>
        <translation>Historial de aciertos</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>Esta semana</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>Banco de trabajo</translation>
    </message>
    <message>
        <source>Add this week&apos;s files…</source>
        <translation>Añadir los archivos de la semana…</translation>
    </message>
    <message>
        <source>Forecasting and planning the orders…</source>
        <translation>Calculando la previsión y los pedidos…</translation>
    </message>
    <message>
        <source>counted %1</source>
        <translation>recuento: %1</translation>
    </message>
    <message>
        <source>no stock list yet</source>
        <translation>aún sin lista de stock</translation>
    </message>
    <message>
        <source>sales to %1</source>
        <translation>ventas hasta %1</translation>
    </message>
    <message>
        <source>no sales yet</source>
        <translation>aún sin ventas</translation>
    </message>
</context>
<context>
    <name>pricelot::SimulatePage</name>
    <message>
        <source>Periods</source>
        <translation>Periodos</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Replay real sales…</source>
        <translation>Reproducir ventas reales…</translation>
    </message>
    <message>
        <source>Simulation verdict</source>
        <translation>Veredicto de la simulación</translation>
    </message>
    <message>
        <source>Simulated stock</source>
        <translation>Stock simulado</translation>
    </message>
    <message>
        <source>Spread of profit</source>
        <translation>Dispersión del beneficio</translation>
    </message>
    <message>
        <source>Cost of service</source>
        <translation>Coste del servicio</translation>
    </message>
    <message>
        <source>Promise and outcome</source>
        <translation>Promesa y resultado</translation>
    </message>
    <message>
        <source>2,000 cycles</source>
        <translation>2000 ciclos</translation>
    </message>
    <message>
        <source>Another number gives other random demand.</source>
        <translation>Otro número da otra demanda aleatoria.</translation>
    </message>
    <message>
        <source>What this policy would have done on a sales history, beside today&apos;s policy.</source>
        <translation>Lo que esta política habría hecho con un historial de ventas, junto a la política actual.</translation>
    </message>
    <message>
        <source>Open a sales history</source>
        <translation>Abrir un historial de ventas</translation>
    </message>
    <message>
        <source>Reading the sales…</source>
        <translation>Leyendo las ventas…</translation>
    </message>
    <message>
        <source>The sales cannot be read.</source>
        <translation>No se pueden leer las ventas.</translation>
    </message>
    <message>
        <source>The periods must be above 0 and at most 10 million, and the seed a whole number.</source>
        <translation>Los periodos deben ser más de 0 y como mucho 10 millones, y la semilla un número entero.</translation>
    </message>
    <message>
        <source>In simulation, ordering up to %1 just meets the target.</source>
        <translation>En la simulación, reponer hasta %1 cumple justo el objetivo.</translation>
    </message>
    <message>
        <source>In simulation, a reorder point of %1 just meets the target.</source>
        <translation>En la simulación, un punto de pedido de %1 cumple justo el objetivo.</translation>
    </message>
    <message>
        <source>Nothing is left to chance here: Add… → Demand varies gives the item safety stock.</source>
        <translation>Aquí nada depende del azar: Añadir… → La demanda varía da al artículo stock de seguridad.</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>Prometido</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>One standard error</source>
        <translation>Un error típico</translation>
    </message>
    <message>
        <source>Today&apos;s policy</source>
        <translation>Política actual</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>%1 simulation</source>
        <comment>a file&apos;s name</comment>
        <translation>%1 simulación</translation>
    </message>
</context>
<context>
    <name>pricelot::StockPage</name>
    <message>
        <source>Search the items</source>
        <translation>Buscar artículos</translation>
    </message>
    <message>
        <source>Shop&apos;s items</source>
        <translation>Artículos de la tienda</translation>
    </message>
    <message>
        <source>Clear it by a date…</source>
        <translation>Liquidar para una fecha…</translation>
    </message>
    <message>
        <source>Search…</source>
        <translation>Buscar…</translation>
    </message>
    <message>
        <source>Give it a last day on sale, and Prices plans its markdowns.</source>
        <translation>Dele un último día de venta, y Precios planifica sus rebajas.</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Corregir…</translation>
    </message>
    <message>
        <source>Open in the workbench</source>
        <translation>Abrir en el banco de trabajo</translation>
    </message>
    <message>
        <source>Plan all</source>
        <translation>Planificar todo</translation>
    </message>
    <message>
        <source>Its forecast, its count, its supplier and its rules.</source>
        <translation>Su previsión, su recuento, su proveedor y sus reglas.</translation>
    </message>
    <message>
        <source>Opens these items in the workbench, for their steady policies and a plan under a budget.</source>
        <translation>Abre estos artículos en el banco de trabajo, para ver sus políticas estables y un plan con presupuesto.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
</context>
<context>
    <name>pricelot::StudyPage</name>
    <message>
        <source>Export CSV…</source>
        <translation>Exportar CSV…</translation>
    </message>
</context>
<context>
    <name>pricelot::SummaryPage</name>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totales</translation>
    </message>
    <message>
        <source>Where the gain is</source>
        <translation>Dónde está la mejora</translation>
    </message>
    <message>
        <source>Price changes</source>
        <translation>Cambios de precio</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Requiere atención</translation>
    </message>
    <message>
        <source>%1, in short</source>
        <translation>%1, en breve</translation>
    </message>
    <message>
        <source>Where the profit is</source>
        <translation>Dónde está el beneficio</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Mejora</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Beneficio</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Running share</source>
        <translation>Acumulado</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Óptimo</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>Nada.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s), the most pressing first.</source>
        <translation>
            <numerusform>%Ln artículo.</numerusform>
            <numerusform>%Ln artículos, los más urgentes primero.</numerusform>
        </translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Export the new prices…</source>
        <translation>Exportar los precios nuevos…</translation>
    </message>
    <message>
        <source>new prices</source>
        <comment>a file&apos;s name</comment>
        <translation>precios nuevos</translation>
    </message>
</context>
<context>
    <name>pricelot::SuppliersTable</name>
    <message>
        <source>Suppliers</source>
        <translation>Proveedores</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Order cost</source>
        <translation>Coste de pedido</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Cada</translation>
    </message>
    <message>
        <source>Mean order</source>
        <translation>Pedido medio</translation>
    </message>
    <message>
        <source>Double-click to change it.</source>
        <translation>Haga doble clic para cambiarlo.</translation>
    </message>
</context>
<context>
    <name>pricelot::SurfaceView</name>
    <message>
        <source>Copy or save this plot. Drag to turn it, Shift+drag to pan, scroll to zoom, double-click to reset.</source>
        <translation>Copie o guarde este gráfico. Arrastre para girarlo, Mayús+arrastre para moverlo, rueda para ampliar, doble clic para restablecer.</translation>
    </message>
    <message>
        <source>Pale: not allowed</source>
        <translation>Pálido: no permitido</translation>
    </message>
</context>
<context>
    <name>pricelot::SweepPage</name>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Step shown</source>
        <translation>Paso mostrado</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Sweep notice</source>
        <translation>Aviso del barrido</translation>
    </message>
    <message>
        <source>Sweep table</source>
        <translation>Tabla del barrido</translation>
    </message>
    <message>
        <source>Net stock of the sweep</source>
        <translation>Stock neto del barrido</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Net stock</source>
        <translation>Stock neto</translation>
    </message>
    <message>
        <source>A curve for each</source>
        <translation>Una curva por</translation>
    </message>
    <message>
        <source>Step through</source>
        <translation>Recorrer</translation>
    </message>
    <message>
        <source>Sweep of %1</source>
        <translation>Barrido de %1</translation>
    </message>
    <message>
        <source>%1 is varied twice</source>
        <translation>%1 se varía dos veces</translation>
    </message>
    <message>
        <source>Values are a list (%1) or from:to:count.</source>
        <translation>Los valores son una lista (%1) o desde:hasta:cantidad.</translation>
    </message>
    <message>
        <source>✚ This item</source>
        <translation>✚ Este artículo</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>%1 sweep</source>
        <comment>a file&apos;s name</comment>
        <translation>%1 barrido</translation>
    </message>
</context>
<context>
    <name>pricelot::Text</name>
    <message>
        <source>Sales</source>
        <translation>Ventas</translation>
    </message>
    <message>
        <source>Promotion</source>
        <translation>Promoción</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Sales over time</source>
        <translation>Ventas en el tiempo</translation>
    </message>
    <message>
        <source>Time from the latest sales</source>
        <translation>Tiempo desde las últimas ventas</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustado</translation>
    </message>
    <message>
        <source>Sales by price</source>
        <translation>Ventas según el precio</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Fitted, as of today</source>
        <translation>Ajustado, a día de hoy</translation>
    </message>
    <message>
        <source>90% band</source>
        <translation>Banda del 90%</translation>
    </message>
    <message>
        <source>Pattern within the cycle</source>
        <translation>Patrón dentro del ciclo</translation>
    </message>
    <message>
        <source>Share of the cycle gone</source>
        <translation>Fracción del ciclo transcurrida</translation>
    </message>
    <message>
        <source>Above the mean</source>
        <translation>Sobre la media</translation>
    </message>
    <message>
        <source>Fitted, for %1</source>
        <translation>Ajustado, para %1</translation>
    </message>
    <message>
        <source>9 cycles in 10</source>
        <translation>9 de cada 10 ciclos</translation>
    </message>
    <message>
        <source>Safety stock</source>
        <translation>Stock de seguridad</translation>
    </message>
    <message>
        <source>Reorder at %1</source>
        <translation>Pedir en %1</translation>
    </message>
    <message>
        <source>Margin forgone</source>
        <translation>Margen perdido</translation>
    </message>
    <message>
        <source>Net stock</source>
        <translation>Stock neto</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Net stock (units)</source>
        <translation>Stock neto (unidades)</translation>
    </message>
    <message>
        <source>In stock</source>
        <translation>En stock</translation>
    </message>
    <message>
        <source>Customers waiting</source>
        <translation>Clientes en espera</translation>
    </message>
    <message>
        <source>Net stock over one cycle</source>
        <translation>Stock neto en un ciclo</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>Revenue of %1</source>
        <translation>Ingresos de %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>Ingresos</translation>
    </message>
    <message>
        <source>%1 of the revenue</source>
        <translation>%1 de los ingresos</translation>
    </message>
    <message>
        <source>Purchases</source>
        <translation>Compras</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Pérdida</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Beneficio</translation>
    </message>
    <message>
        <source>Cost of holding one unit</source>
        <translation>Coste de guardar una unidad</translation>
    </message>
    <message>
        <source>Time in stock</source>
        <translation>Tiempo en stock</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>The last unit sold</source>
        <translation>La última unidad vendida</translation>
    </message>
    <message>
        <source>Demand over the cycle</source>
        <translation>Demanda durante el ciclo</translation>
    </message>
    <message>
        <source>Time since the delivery</source>
        <translation>Tiempo desde la entrega</translation>
    </message>
    <message>
        <source>↑ unbounded at the delivery</source>
        <translation>↑ sin límite en la entrega</translation>
    </message>
    <message>
        <source>The given price</source>
        <translation>El precio dado</translation>
    </message>
    <message>
        <source>Lesser peak</source>
        <translation>Máximo menor</translation>
    </message>
    <message>
        <source>Within 1% of the best</source>
        <translation>A menos del 1% del óptimo</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <comment>a quantity and its unit cost</comment>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Profit by price</source>
        <translation>Beneficio según el precio</translation>
    </message>
    <message>
        <source>Profit by time in stock</source>
        <translation>Beneficio según el tiempo con stock</translation>
    </message>
    <message>
        <source>Profit by cycle</source>
        <translation>Beneficio según el ciclo</translation>
    </message>
    <message>
        <source>If the price were free</source>
        <translation>Si el precio fuera libre</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costes</translation>
    </message>
    <message>
        <source>%1 lower</source>
        <translation>%1 menos</translation>
    </message>
    <message>
        <source>%1 higher</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Best policy</source>
        <translation>Mejor política</translation>
    </message>
    <message>
        <source>Change in profit</source>
        <translation>Cambio del beneficio</translation>
    </message>
    <message>
        <source>If an input changes</source>
        <translation>Si cambia un dato</translation>
    </message>
    <message>
        <source>Profit lost</source>
        <translation>Beneficio perdido</translation>
    </message>
    <message>
        <source>Cost of being wrong</source>
        <translation>Coste de equivocarse</translation>
    </message>
    <message>
        <source>This item</source>
        <translation>Este artículo</translation>
    </message>
    <message>
        <source>%1 at the best policy</source>
        <translation>%1 con la mejor política</translation>
    </message>
    <message>
        <source>Break-even</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Base demand ends</source>
        <translation>Fin de la demanda base</translation>
    </message>
    <message>
        <source>Net stock over the history</source>
        <translation>Stock neto durante el historial</translation>
    </message>
    <message>
        <source>The start of the run</source>
        <translation>El inicio de la simulación</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Óptimo</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Profit over spans of %1</source>
        <translation>Beneficio en intervalos de %1</translation>
    </message>
    <message>
        <source>Spans</source>
        <translation>Intervalos</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>Prometido</translation>
    </message>
    <message numerus="yes">
        <source>%Ln span(s) earned from %1 to %2</source>
        <translation>
            <numerusform>%Ln intervalo ganó de %1 a %2</numerusform>
            <numerusform>%Ln intervalos ganaron de %1 a %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Cost of each further point</source>
        <translation>Coste de cada punto más</translation>
    </message>
    <message>
        <source>From %1% to %2% costs %3</source>
        <translation>Del %1% al %2% cuesta %3</translation>
    </message>
    <message>
        <source>Time t</source>
        <translation>Tiempo t</translation>
    </message>
    <message>
        <source>I(s,t) (units)</source>
        <translation>I(s,t) (unidades)</translation>
    </message>
    <message>
        <source>Best price</source>
        <translation>Mejor precio</translation>
    </message>
    <message>
        <source>Sold out</source>
        <translation>Agotado</translation>
    </message>
    <message numerus="yes">
        <source>period(s)</source>
        <translation>
            <numerusform>periodo</numerusform>
            <numerusform>periodos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>minute(s)</source>
        <translation>
            <numerusform>minuto</numerusform>
            <numerusform>minutos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>hour(s)</source>
        <translation>
            <numerusform>hora</numerusform>
            <numerusform>horas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>shift(s)</source>
        <translation>
            <numerusform>turno</numerusform>
            <numerusform>turnos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>day(s)</source>
        <translation>
            <numerusform>día</numerusform>
            <numerusform>días</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>week(s)</source>
        <translation>
            <numerusform>semana</numerusform>
            <numerusform>semanas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>month(s)</source>
        <translation>
            <numerusform>mes</numerusform>
            <numerusform>meses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>quarter(s)</source>
        <translation>
            <numerusform>trimestre</numerusform>
            <numerusform>trimestres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>season(s)</source>
        <translation>
            <numerusform>temporada</numerusform>
            <numerusform>temporadas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>year(s)</source>
        <translation>
            <numerusform>año</numerusform>
            <numerusform>años</numerusform>
        </translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>For the plan</source>
        <translation>Para el plan</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln artículo</numerusform>
            <numerusform>%Ln artículos</numerusform>
        </translation>
    </message>
    <message>
        <source>units</source>
        <translation>uds.</translation>
    </message>
    <message>
        <source>units/%1</source>
        <translation>uds./%1</translation>
    </message>
    <message>
        <source>per unit/%1</source>
        <translation>por ud./%1</translation>
    </message>
    <message>
        <source>%1/unit/%2</source>
        <translation>%1/ud./%2</translation>
    </message>
    <message>
        <source>per %1</source>
        <translation>por %1</translation>
    </message>
    <message>
        <source>%1 per %2</source>
        <comment>money, a time unit</comment>
        <translation>%1 por %2</translation>
    </message>
    <message>
        <source>%1 a %2</source>
        <comment>money, a time unit</comment>
        <translation>%1 por %2</translation>
    </message>
    <message>
        <source>CSV sheet</source>
        <translation>Hoja CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Exportar como %1</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No se exportó nada.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(ninguna)</translation>
    </message>
    <message>
        <source>Choose above.</source>
        <translation>Elija arriba.</translation>
    </message>
    <message>
        <source>The history is too thin to give a range.</source>
        <translation>El historial es demasiado escaso para dar un intervalo.</translation>
    </message>
    <message>
        <source>90% range: the best price is %1 to %2, and the gain over today&apos;s price %3 to %4.</source>
        <translation>Intervalo del 90%: el mejor precio va de %1 a %2, y la mejora sobre el precio actual, de %3 a %4.</translation>
    </message>
    <message>
        <source>90% range: the best price is %1 to %2.</source>
        <translation>Intervalo del 90%: el mejor precio va de %1 a %2.</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>The inputs</source>
        <translation>Los datos</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>El modelo</translation>
    </message>
    <message>
        <source>From sales to a plan</source>
        <translation>De las ventas a un plan</translation>
    </message>
    <message>
        <source>Sheets and commands</source>
        <translation>Hojas y órdenes</translation>
    </message>
    <message>
        <source>Use one unit of time and one currency throughout an item.</source>
        <translation>Use una sola unidad de tiempo y una sola moneda en cada artículo.</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Se admite: %1.</translation>
    </message>
    <message>
        <source>such as 120 a week</source>
        <translation>p. ej., 120/semana</translation>
    </message>
    <message>
        <source>such as 25% a year</source>
        <translation>p. ej., 25%/año</translation>
    </message>
    <message>
        <source>New item</source>
        <translation>Artículo nuevo</translation>
    </message>
    <message>
        <source>%1 ⚠ doubtful fit</source>
        <translation>%1 ⚠ ajuste dudoso</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Óptimo</translation>
    </message>
    <message>
        <source>Loses money</source>
        <translation>Pierde dinero</translation>
    </message>
    <message>
        <source>Do not stock</source>
        <translation>No tener</translation>
    </message>
    <message>
        <source>Infeasible</source>
        <translation>Inviable</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>No válido</translation>
    </message>
    <message>
        <source>it has more than %1 rows, which is the window&apos;s limit; the command pricelot solve has none</source>
        <translation>tiene más de %1 filas, que es el límite de la ventana; la orden pricelot solve no tiene límite</translation>
    </message>
    <message>
        <source>it has a header but no items</source>
        <translation>tiene encabezado, pero no artículos</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimar</translation>
    </message>
    <message>
        <source>Use these values</source>
        <translation>Usar estos valores</translation>
    </message>
    <message>
        <source>First price</source>
        <translation>Primer precio</translation>
    </message>
    <message>
        <source>First sales</source>
        <translation>Primeras ventas</translation>
    </message>
    <message>
        <source>Second price</source>
        <translation>Segundo precio</translation>
    </message>
    <message>
        <source>Second sales</source>
        <translation>Segundas ventas</translation>
    </message>
    <message>
        <source>Elasticity</source>
        <translation>Elasticidad</translation>
    </message>
    <message>
        <source>and at a price of</source>
        <translation>y a un precio de</translation>
    </message>
    <message>
        <source>and 1% more on the price loses</source>
        <translation>y un 1% más de precio pierde</translation>
    </message>
    <message>
        <source>At a price of</source>
        <translation>A un precio de</translation>
    </message>
    <message>
        <source>I sell</source>
        <translation>vendo</translation>
    </message>
    <message>
        <source>% of the sales</source>
        <translation>% de las ventas</translation>
    </message>
    <message>
        <source>Fill in the figures. The higher price must sell less.</source>
        <translation>Rellene las cifras. El precio más alto debe vender menos.</translation>
    </message>
    <message>
        <source>Fill in the figures. The higher price must sell less, and sales cannot be below the pattern demand of %1.</source>
        <translation>Rellene las cifras. El precio más alto debe vender menos, y las ventas no pueden ser menores que la demanda con patrón, %1.</translation>
    </message>
    <message>
        <source>Estimate the demand</source>
        <translation>Estimar la demanda</translation>
    </message>
    <message>
        <source>First time</source>
        <translation>Primer tiempo</translation>
    </message>
    <message>
        <source>First cost</source>
        <translation>Primer coste</translation>
    </message>
    <message>
        <source>Second time</source>
        <translation>Segundo tiempo</translation>
    </message>
    <message>
        <source>Second cost</source>
        <translation>Segundo coste</translation>
    </message>
    <message>
        <source>%1 costs</source>
        <comment>weeks</comment>
        <translation>%1 cuesta</translation>
    </message>
    <message>
        <source>Estimate the holding cost</source>
        <translation>Estimar el coste de almacenaje</translation>
    </message>
    <message>
        <source>Keeping one unit for</source>
        <translation>Guardar una unidad</translation>
    </message>
    <message>
        <source>and for</source>
        <translation>y guardarla</translation>
    </message>
    <message>
        <source>Fill in the figures, with spoilage included. Twice the time must cost at least twice as much.</source>
        <translation>Rellene las cifras, con la merma incluida. El doble de tiempo debe costar al menos el doble.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>profit %1</source>
        <translation>beneficio %1</translation>
    </message>
    <message>
        <source>purchases %1</source>
        <translation>compras %1</translation>
    </message>
    <message>
        <source>gain over today %1</source>
        <translation>mejora sobre hoy %1</translation>
    </message>
    <message>
        <source>and %1 more from %2 with a doubtful fit</source>
        <translation>y %1 más de %2 con ajuste dudoso</translation>
    </message>
    <message>
        <source>No answer for %1.</source>
        <translation>Sin respuesta para %1.</translation>
    </message>
    <message>
        <source>Too many different units to total %1.</source>
        <translation>Demasiadas unidades distintas para sumar %1.</translation>
    </message>
    <message>
        <source>Make to order</source>
        <translation>Bajo pedido</translation>
    </message>
    <message>
        <source>No shortages</source>
        <translation>Sin roturas</translation>
    </message>
    <message>
        <source>Root of Eq. 11</source>
        <translation>Raíz de la Ec. 11</translation>
    </message>
    <message>
        <source>free</source>
        <comment>of a price</comment>
        <translation>libre</translation>
    </message>
    <message>
        <source>fixed</source>
        <comment>of a price</comment>
        <translation>fijo</translation>
    </message>
    <message>
        <source>★ Best</source>
        <translation>★ Óptimo</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Admitido</translation>
    </message>
    <message>
        <source>No: s ≥ α/β</source>
        <translation>No: s ≥ α/β</translation>
    </message>
    <message>
        <source>No: J ≤ 0</source>
        <translation>No: J ≤ 0</translation>
    </message>
    <message>
        <source>There is nothing to prove.</source>
        <translation>No hay nada que demostrar.</translation>
    </message>
    <message>
        <source>Proof along the ridge. For each cycle length, the best price and time in stock follow from the paper&apos;s formulas. That leaves one curve, which may have two peaks. Pricelot bounds every part of it from above.</source>
        <translation>Demostración por la cresta. Para cada duración del ciclo, el mejor precio y el mejor tiempo con stock salen de las fórmulas del estudio. Queda una sola curva, que puede tener dos máximos. Pricelot acota por arriba cada tramo.</translation>
    </message>
    <message>
        <source>Proof by boxes. This item has effects that the paper&apos;s formulas do not cover, so Pricelot divides all prices, cycles and times in stock into boxes, for each price break, step and pack. It bounds every box from above.</source>
        <translation>Demostración por cajas. Este artículo tiene efectos que las fórmulas del estudio no cubren, así que Pricelot divide en cajas todos los precios, ciclos y tiempos con stock, para cada tramo, escalón y envase. Acota por arriba cada caja.</translation>
    </message>
    <message>
        <source>That proves that no allowed policy earns more than %1 %2. The answer earns %3, within %4 of that bound.</source>
        <translation>Eso demuestra que ninguna política permitida gana más de %1 %2. La respuesta gana %3, a menos de %4 de esa cota.</translation>
    </message>
    <message>
        <source>No shortage is planned for this item. To see what that would earn, choose Add… → Customers will wait for it.</source>
        <translation>No se planifica ninguna rotura para este artículo. Para ver qué aportaría, elija Añadir… → Los clientes lo esperarán.</translation>
    </message>
    <message>
        <source>Without backorders no policy obeys the rules.</source>
        <translation>Sin pedidos pendientes ninguna política cumple las reglas.</translation>
    </message>
    <message>
        <source>Allowing backorders earns %1 more than the best policy that forbids them.</source>
        <translation>Permitir pedidos pendientes da %1 más que la mejor política que los prohíbe.</translation>
    </message>
    <message>
        <source>The paper&apos;s model, with effects that it leaves out. Help → The model states their assumptions.</source>
        <translation>El modelo del estudio, con efectos que este omite. Ayuda → El modelo expone sus supuestos.</translation>
    </message>
    <message>
        <source>These inputs need the full model. Examples → Classical models has the older ones that it contains.</source>
        <translation>Estos datos necesitan el modelo completo. Ejemplos → Modelos clásicos tiene los anteriores que contiene.</translation>
    </message>
    <message>
        <source>Apart from its rules, this is the model of %1.</source>
        <translation>Salvo por sus reglas, este es el modelo de %1.</translation>
    </message>
    <message>
        <source>With these inputs, this is the model of %1.</source>
        <translation>Con estos datos, este es el modelo de %1.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>1% more %1: %2 rises by %3%.</source>
        <translation>Un 1% más de %1: %2 sube un %3%.</translation>
    </message>
    <message>
        <source>1% more %1: %2 falls by %3%.</source>
        <translation>Un 1% más de %1: %2 baja un %3%.</translation>
    </message>
    <message>
        <source>The nearest value of this input at which the best profit is 0.</source>
        <translation>El valor más cercano de este dato con el que el mejor beneficio es 0.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>%1</source>
        <comment>an input&apos;s name that takes no article</comment>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>the %1</source>
        <comment>an input&apos;s name</comment>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>no stock is kept</source>
        <translation>no se guarda stock</translation>
    </message>
    <message>
        <source>stock lasts %1</source>
        <translation>el stock dura %1</translation>
    </message>
    <message>
        <source>peak stock %1</source>
        <translation>stock máx. %1</translation>
    </message>
    <message>
        <source>%1 backorders wait up to %2</source>
        <translation>%1 pendientes, hasta %2</translation>
    </message>
    <message>
        <source>the shelf is empty for %1</source>
        <translation>sin stock durante %1</translation>
    </message>
    <message>
        <source>Every %1, order up to %2.</source>
        <translation>Cada %1, reponga hasta %2.</translation>
    </message>
    <message>
        <source>When stock and open orders fall to %1, order %2.</source>
        <translation>Cuando stock y pedidos en curso bajen a %1, pida %2.</translation>
    </message>
    <message>
        <source>%1 of demand is served from the shelf, and %2 of deliveries come before the stock runs out.</source>
        <translation>El %1 de la demanda se sirve del stock, y el %2 de las entregas llega antes de que se agote.</translation>
    </message>
    <message>
        <source>%1 of each order spoils</source>
        <translation>se estropea el %1 de cada pedido</translation>
    </message>
    <message>
        <source>sales of %1 are lost</source>
        <translation>se pierden ventas de %1</translation>
    </message>
    <message>
        <source>Today&apos;s policy would lose %1.</source>
        <translation>La política actual perdería %1.</translation>
    </message>
    <message>
        <source>Today&apos;s policy would earn %1.</source>
        <translation>La política actual ganaría %1.</translation>
    </message>
    <message>
        <source>Today&apos;s policy would lose %1, so changing gains %2.</source>
        <translation>La política actual perdería %1, así que cambiar aporta %2.</translation>
    </message>
    <message>
        <source>Today&apos;s policy would earn %1, so changing gains %2.</source>
        <translation>La política actual ganaría %1, así que cambiar aporta %2.</translation>
    </message>
    <message>
        <source>It gives up %1, mainly because the margin on sales falls by %2.</source>
        <translation>Renuncia a %1, sobre todo porque el margen de las ventas baja %2.</translation>
    </message>
    <message>
        <source>It gives up %1, mainly because the cost of %2 rises by %3.</source>
        <translation>Renuncia a %1, sobre todo porque el coste de %2 sube %3.</translation>
    </message>
    <message>
        <source>No single input can turn the profit into a loss.</source>
        <translation>Ningún dato por sí solo puede convertir el beneficio en pérdida.</translation>
    </message>
    <message>
        <source>No single input can make the item pay.</source>
        <translation>Ningún dato por sí solo puede hacer rentable el artículo.</translation>
    </message>
    <message>
        <source>The item starts to pay if %1 rises %2, to %3.</source>
        <translation>El artículo empieza a ser rentable si %1 sube un %2, hasta %3.</translation>
    </message>
    <message>
        <source>The item starts to pay if %1 falls %2, to %3.</source>
        <translation>El artículo empieza a ser rentable si %1 baja un %2, hasta %3.</translation>
    </message>
    <message>
        <source>The item stops paying if %1 rises %2, to %3.</source>
        <translation>El artículo deja de ser rentable si %1 sube un %2, hasta %3.</translation>
    </message>
    <message>
        <source>The item stops paying if %1 falls %2, to %3.</source>
        <translation>El artículo deja de ser rentable si %1 baja un %2, hasta %3.</translation>
    </message>
    <message>
        <source>Keep the price at %1.</source>
        <translation>Mantenga el precio en %1.</translation>
    </message>
    <message>
        <source>Sell at %1.</source>
        <translation>Venda a %1.</translation>
    </message>
    <message>
        <source>Order %1 every %2.</source>
        <translation>Pida %1 cada %2.</translation>
    </message>
    <message>
        <source>Do not stock this item.</source>
        <translation>No tenga este artículo.</translation>
    </message>
    <message>
        <source>No policy is possible.</source>
        <translation>Ninguna política es posible.</translation>
    </message>
    <message>
        <source>An input is missing or not allowed.</source>
        <translation>Falta un dato o no es válido.</translation>
    </message>
    <message>
        <source>Loss %1</source>
        <translation>Pérdida %1</translation>
    </message>
    <message>
        <source>Profit %1</source>
        <translation>Beneficio %1</translation>
    </message>
    <message>
        <source>an order about every %1</source>
        <translation>un pedido cada %1, aprox.</translation>
    </message>
    <message>
        <source>safety stock %1</source>
        <translation>stock de seguridad %1</translation>
    </message>
    <message>
        <source>Reorder when stock plus orders less backorders falls to %1.</source>
        <translation>Pida cuando el stock más lo pedido, menos lo pendiente, baje a %1.</translation>
    </message>
    <message>
        <source>It is as good as the best.</source>
        <translation>Es tan buena como la mejor.</translation>
    </message>
    <message>
        <source>It earns %1 more.</source>
        <translation>Gana %1 más.</translation>
    </message>
    <message>
        <source>selling at cost or more</source>
        <translation>vender al coste o por encima</translation>
    </message>
    <message>
        <source>It breaks the rule on %1.</source>
        <translation>Incumple la regla de %1.</translation>
    </message>
    <message>
        <source>The item has no answer, so there is nothing to vary.</source>
        <translation>El artículo no tiene respuesta, así que no hay nada que variar.</translation>
    </message>
    <message>
        <source>The strongest lever is %1: a change of %2 moves the profit by up to %3.</source>
        <translation>La palanca más fuerte es %1: un cambio del %2 mueve el beneficio hasta %3.</translation>
    </message>
    <message>
        <source>Next come %1 and %2.</source>
        <translation>Le siguen %1 y %2.</translation>
    </message>
    <message>
        <source>The estimate that most deserves work is %1: if it is %2 off, keeping this policy costs up to %3.</source>
        <translation>La estimación que más cuidado merece es %1: si falla en un %2, mantener esta política cuesta hasta %3.</translation>
    </message>
    <message>
        <source>Units served from the shelf</source>
        <translation>Unidades servidas del stock</translation>
    </message>
    <message>
        <source>Cycles without a shortage</source>
        <translation>Ciclos sin rotura</translation>
    </message>
    <message>
        <source>%1 %2 against %3</source>
        <comment>a figure&apos;s name, its outcome, its promise</comment>
        <translation>%1 %2 frente a %3</translation>
    </message>
    <message>
        <source>Over %1 the outcome agrees with the promise, within noise.</source>
        <translation>En %1 el resultado coincide con lo prometido, dentro del ruido.</translation>
    </message>
    <message>
        <source>The formulas take demand as normal and smooth, and this item sells a few whole units.</source>
        <translation>Las fórmulas suponen una demanda normal y continua, y este artículo vende pocas unidades enteras.</translation>
    </message>
    <message>
        <source>The formulas take demand as normal and smooth, and real demand is not.</source>
        <translation>Las fórmulas suponen una demanda normal y continua, y la real no lo es.</translation>
    </message>
    <message>
        <source>Over %1 the outcome differs from the promise beyond noise: %2.</source>
        <translation>En %1 el resultado difiere de lo prometido más allá del ruido: %2.</translation>
    </message>
    <message>
        <source>Over the %1 of the history, scaled to the advised price, this policy would have earned %2 and served %3 from the shelf.</source>
        <translation>En el historial (%1), escalado al precio aconsejado, esta política habría ganado %2 y servido el %3 del stock.</translation>
    </message>
    <message>
        <source>Today&apos;s policy would have earned %1 and served %2.</source>
        <translation>La política actual habría ganado %1 y servido el %2.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Permitido</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>No policy here</source>
        <translation>Aquí no hay política</translation>
    </message>
    <message>
        <source>Not allowed</source>
        <translation>No permitido</translation>
    </message>
    <message>
        <source>the untitled sheet</source>
        <translation>la hoja sin título</translation>
    </message>
    <message>
        <source>your earlier choices for these headers were used</source>
        <translation>se usaron sus elecciones anteriores para estos encabezados</translation>
    </message>
    <message>
        <source>your earlier choices for these headers were used, with %1</source>
        <translation>se usaron sus elecciones anteriores para estos encabezados, con %1</translation>
    </message>
    <message>
        <source>Another program has changed it since it was opened. Those changes would be lost.</source>
        <translation>Otro programa lo ha modificado desde que se abrió. Esos cambios se perderían.</translation>
    </message>
    <message>
        <source>Anything saved in it since the crash would be lost, and its form may change.</source>
        <translation>Se perdería lo guardado en él desde el cierre inesperado, y su formato puede cambiar.</translation>
    </message>
    <message>
        <source>Saving keeps every item, but would change %1.</source>
        <translation>Al guardar se conservan todos los artículos, pero cambiarían %1.</translation>
    </message>
    <message>
        <source>items</source>
        <comment>a file&apos;s name</comment>
        <translation>artículos</translation>
    </message>
    <message>
        <source>kg CO₂e</source>
        <translation>kg CO₂e</translation>
    </message>
    <message>
        <source>kg CO₂e/%1</source>
        <translation>kg CO₂e/%1</translation>
    </message>
    <message>
        <source>kg CO₂e/unit</source>
        <translation>kg CO₂e/ud.</translation>
    </message>
    <message>
        <source>kg/unit/%1</source>
        <translation>kg/ud./%1</translation>
    </message>
    <message>
        <source>per kg</source>
        <translation>por kg</translation>
    </message>
    <message>
        <source>%1/kg</source>
        <comment>a currency</comment>
        <translation>%1/kg</translation>
    </message>
    <message numerus="yes">
        <source>From %Ln period(s): it sells %1 at today&apos;s %2.</source>
        <translation>
            <numerusform>Con %Ln periodo: vende %1 al precio actual de %2.</numerusform>
            <numerusform>Con %Ln periodos: vende %1 al precio actual de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: 1% on the price takes %2 off the sales.</source>
        <translation>%1: un 1% más de precio resta un %2 de las ventas.</translation>
    </message>
    <message>
        <source>Forecasts of its later periods missed by %1.</source>
        <translation>Las previsiones de sus últimos periodos fallaron en un %1.</translation>
    </message>
    <message>
        <source>With no value, the input is cleared.</source>
        <translation>Sin valor, el dato se borra.</translation>
    </message>
    <message>
        <source>For %1, that is %2.</source>
        <translation>Para %1, eso es %2.</translation>
    </message>
    <message>
        <source>Set an input for %1</source>
        <translation>Asignar un dato a %1</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Set for %1</source>
        <translation>Asignar a %1</translation>
    </message>
    <message>
        <source>Today&apos;s price or order breaks a rule, and obeying it earns less.</source>
        <translation>El precio o el pedido actual incumple una regla, y al cumplirla se gana menos.</translation>
    </message>
    <message>
        <source>The best price is at the edge of the prices seen. A better one may lie beyond them.</source>
        <translation>El mejor precio está en el borde de los precios observados. Puede haber uno mejor más allá.</translation>
    </message>
    <message>
        <source>These figures are for each item alone. The Plan page allows for suppliers and limits.</source>
        <translation>Estas cifras son de cada artículo por separado. La página Plan tiene en cuenta proveedores y límites.</translation>
    </message>
    <message>
        <source>No item makes a profit.</source>
        <translation>Ningún artículo da beneficio.</translation>
    </message>
    <message>
        <source>Shares are among the items of one currency and time unit.</source>
        <translation>Las partes son entre artículos de igual moneda y unidad de tiempo.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) (holds|hold) %1 of the gain.</source>
        <translation>
            <numerusform>%Ln artículo reúne el %1 de la mejora.</numerusform>
            <numerusform>%Ln artículos reúnen el %1 de la mejora.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) (earns|earn) %1 of the profit.</source>
        <translation>
            <numerusform>%Ln artículo gana el %1 del beneficio.</numerusform>
            <numerusform>%Ln artículos ganan el %1 del beneficio.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give today&apos;s price to see it against the best one.</source>
        <translation>Indique el precio actual para compararlo con el mejor.</translation>
    </message>
    <message>
        <source>%L1 up, %L2 down, %L3 unchanged.</source>
        <comment>counts of prices</comment>
        <translation>Suben: %L1. Bajan: %L2. Sin cambio: %L3.</translation>
    </message>
    <message>
        <source>No item has an answer yet.</source>
        <translation>Ningún artículo tiene respuesta todavía.</translation>
    </message>
    <message>
        <source>The items differ in currency or time unit, so each kind has its own total.</source>
        <translation>Los artículos difieren en moneda o periodo, así que cada grupo tiene su total.</translation>
    </message>
    <message>
        <source>The best prices and orders gain %1 over today&apos;s.</source>
        <translation>Los mejores precios y pedidos aportan %1 más que los actuales.</translation>
    </message>
    <message>
        <source>At their best, these items lose %1.</source>
        <translation>En su óptimo, estos artículos pierden %1.</translation>
    </message>
    <message>
        <source>At their best, these items earn %1.</source>
        <translation>En su óptimo, estos artículos ganan %1.</translation>
    </message>
    <message>
        <source>Profit against emissions</source>
        <translation>Beneficio frente a emisiones</translation>
    </message>
    <message>
        <source>Emissions</source>
        <translation>Emisiones</translation>
    </message>
    <message>
        <source>Before the carbon price</source>
        <translation>Antes del precio del carbono</translation>
    </message>
    <message>
        <source>Over the cap</source>
        <translation>Sobre el tope</translation>
    </message>
    <message>
        <source>Warehouse</source>
        <translation>Central</translation>
    </message>
    <message>
        <source>Production run</source>
        <translation>Tanda de producción</translation>
    </message>
    <message>
        <source>Payment due</source>
        <translation>Vence el pago</translation>
    </message>
    <message>
        <source>%1 earned</source>
        <comment>such as interest</comment>
        <translation>%1 ganados</translation>
    </message>
    <message>
        <source>The oldest unit sold</source>
        <translation>La unidad más vieja vendida</translation>
    </message>
    <message>
        <source>such as 25 for delivery and paperwork</source>
        <translation>p. ej., 25 por entrega y papeleo</translation>
    </message>
    <message>
        <source>defects leave %1 of each %2 to sell</source>
        <translation>los defectos dejan %1 de cada %2 para vender</translation>
    </message>
    <message>
        <source>Spend nothing on advertising.</source>
        <translation>No gaste nada en publicidad.</translation>
    </message>
    <message>
        <source>Spend %1 on advertising, for %2 more demand.</source>
        <translation>Gaste %1 en publicidad, para un %2 más de demanda.</translation>
    </message>
    <message>
        <source>The warehouse keeps no stock: each batch is one delivery.</source>
        <translation>El almacén central no guarda stock: cada lote es una entrega.</translation>
    </message>
    <message>
        <source>The warehouse buys %1 at a time, for %2 deliveries.</source>
        <translation>El almacén central compra %1 cada vez, para %2 entregas.</translation>
    </message>
    <message>
        <source>Interest on the stock costs %1.</source>
        <translation>Los intereses del stock cuestan %1.</translation>
    </message>
    <message>
        <source>With %1 to pay, interest earns a net %2.</source>
        <translation>Con %1 para pagar, los intereses rinden %2 netos.</translation>
    </message>
    <message>
        <source>With %1 to pay, interest costs a net %2.</source>
        <translation>Con %1 para pagar, los intereses cuestan %2 netos.</translation>
    </message>
    <message>
        <source>Emissions are %1, which costs %2.</source>
        <translation>Las emisiones son %1, lo que cuesta %2.</translation>
    </message>
    <message>
        <source>Emissions are %1.</source>
        <translation>Las emisiones son %1.</translation>
    </message>
    <message>
        <source>Each production run takes %1, or %2 of the cycle.</source>
        <translation>Cada tanda de producción dura %1, el %2 del ciclo.</translation>
    </message>
    <message>
        <source>Make %1 every %2.</source>
        <translation>Fabrique %1 cada %2.</translation>
    </message>
    <message>
        <source>The item has no policy even without a cap or a carbon price.</source>
        <translation>El artículo no tiene política ni siquiera sin tope ni precio del carbono.</translation>
    </message>
    <message>
        <source>The cleanest policy shown emits %1 and earns %2.</source>
        <translation>La política más limpia de las mostradas emite %1 y gana %2.</translation>
    </message>
    <message>
        <source>The other rules allow no policy that emits less than the best one.</source>
        <translation>Las demás reglas no permiten ninguna política que emita menos que la mejor.</translation>
    </message>
    <message>
        <source>Emitting %1 less costs %2, or %3 for each kg avoided.</source>
        <translation>Emitir %1 menos cuesta %2, o %3 por cada kg evitado.</translation>
    </message>
    <message>
        <source>No price changes. To find better ones, use File → Fit from sales history.</source>
        <translation>Ningún precio cambia. Para mejorarlos: Archivo → Ajustar con un historial de ventas.</translation>
    </message>
    <message>
        <source>under %1</source>
        <comment>a sum of money</comment>
        <translation>menos de %1</translation>
    </message>
    <message>
        <source>Profit against budget</source>
        <translation>Beneficio frente a presupuesto</translation>
    </message>
    <message>
        <source>Stock at its peak</source>
        <translation>Stock en su pico</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Orders from the largest suppliers</source>
        <translation>Pedidos a los mayores proveedores</translation>
    </message>
    <message>
        <source>Orders from each supplier</source>
        <translation>Pedidos a cada proveedor</translation>
    </message>
    <message>
        <source>Time from today</source>
        <translation>Tiempo desde hoy</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Suppliers, budget and space</source>
        <translation>Proveedores, presupuesto y espacio</translation>
    </message>
    <message>
        <source>No supplier</source>
        <translation>Sin proveedor</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Cada</translation>
    </message>
    <message>
        <source>Stock given up</source>
        <translation>Stock cedido</translation>
    </message>
    <message>
        <source>There is no plan.</source>
        <translation>No hay plan.</translation>
    </message>
    <message>
        <source>The plan earns %1, with stock of up to %2.</source>
        <translation>El plan gana %1, con un stock de hasta %2.</translation>
    </message>
    <message>
        <source>Each item is planned alone. Set a budget or a space limit, or name the items&apos; suppliers and give each an order cost or a minimum.</source>
        <translation>Cada artículo se planifica por separado. Fije un presupuesto o un límite de espacio, o indique los proveedores y dé a cada uno un coste de pedido o un mínimo.</translation>
    </message>
    <message>
        <source>It takes a space of %1.</source>
        <translation>Ocupa un espacio de %1.</translation>
    </message>
    <message>
        <source>No plan can earn more than %1.</source>
        <translation>Ningún plan puede ganar más de %1.</translation>
    </message>
    <message>
        <source>Today&apos;s price</source>
        <translation>Precio actual</translation>
    </message>
    <message>
        <source>New price</source>
        <translation>Precio nuevo</translation>
    </message>
    <message>
        <source>Change (%)</source>
        <translation>Cambio (%)</translation>
    </message>
    <message>
        <source>Units a week</source>
        <translation>Unidades por semana</translation>
    </message>
    <message>
        <source>Units a month</source>
        <translation>Unidades por mes</translation>
    </message>
    <message>
        <source>Units in %1 days</source>
        <translation>Unidades en %1 días</translation>
    </message>
    <message>
        <source>Promotion, taken out</source>
        <translation>Promoción, descontada</translation>
    </message>
    <message>
        <source>Huge order, cut down</source>
        <translation>Pedido enorme, recortado</translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation>Agotado</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Previsión</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Bajo</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Año pasado</translation>
    </message>
    <message>
        <source>90% range</source>
        <translation>Rango del 90 %</translation>
    </message>
    <message numerus="yes">
        <source>It should sell about %1 in the %n week(s) from %2, and 9 times in 10 from %3 to %4.</source>
        <translation>
            <numerusform>Debería vender unas %1 en %n semana desde el %2, y 9 de cada 10 veces de %3 a %4.</numerusform>
            <numerusform>Debería vender unas %1 en las %n semanas desde el %2, y 9 de cada 10 veces de %3 a %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its history is too thin to show how well such forecasts do.</source>
        <translation>Su historial es demasiado escaso para mostrar cuánto aciertan estas previsiones.</translation>
    </message>
    <message>
        <source>Such forecasts have missed this item&apos;s sales by %1 on average.</source>
        <translation>Estas previsiones han fallado las ventas de este artículo en un %1 de media.</translation>
    </message>
    <message>
        <source>How to read %1</source>
        <translation>Cómo leer %1</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Leerlo</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Leyendo %1…</translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation>No se puede abrir %1.</translation>
    </message>
    <message>
        <source>Stock ahead</source>
        <translation>Stock previsto</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Without this order</source>
        <translation>Sin este pedido</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Existencias</translation>
    </message>
    <message>
        <source>This order</source>
        <translation>Este pedido</translation>
    </message>
    <message>
        <source>%1 arrive</source>
        <translation>llegan %1</translation>
    </message>
    <message>
        <source>Runs out</source>
        <translation>Se agota</translation>
    </message>
    <message>
        <source>Next delivery</source>
        <translation>Próxima entrega</translation>
    </message>
    <message>
        <source>Prices ahead</source>
        <translation>Precios previstos</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>No se imprimió nada.</translation>
    </message>
    <message>
        <source>The printer, or the file to print to, refused it.</source>
        <translation>La impresora, o el archivo de destino, lo rechazó.</translation>
    </message>
    <message>
        <source>Sheets and shops</source>
        <translation>Hojas y tiendas</translation>
    </message>
    <message>
        <source>The writing was cancelled.</source>
        <translation>Se canceló la escritura.</translation>
    </message>
    <message>
        <source>That came too late: %1 has the new contents, whole.</source>
        <translation>Llegó tarde: %1 tiene el contenido nuevo, completo.</translation>
    </message>
    <message>
        <source>%1 is as it was.</source>
        <translation>%1 sigue como estaba.</translation>
    </message>
    <message>
        <source>There is not enough memory for that.</source>
        <translation>No hay memoria suficiente para eso.</translation>
    </message>
    <message>
        <source>Your work is still open. Save it, close other programs, and try again.</source>
        <translation>Su trabajo sigue abierto. Guárdelo, cierre otros programas e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>This is a table, so its name must end in .csv or .xlsx.</source>
        <translation>Esto es una tabla, así que su nombre debe acabar en .csv o .xlsx.</translation>
    </message>
    <message>
        <source>What is in %1?</source>
        <translation>¿Qué contiene %1?</translation>
    </message>
    <message>
        <source>A stock list</source>
        <translation>Una lista de stock</translation>
    </message>
    <message>
        <source>Only one batch&apos;s date</source>
        <translation>Solo la fecha de un lote</translation>
    </message>
    <message>
        <source>Nothing is sold after it</source>
        <translation>Después no se vende nada</translation>
    </message>
    <message>
        <source>The day comes first</source>
        <translation>El día va primero</translation>
    </message>
    <message>
        <source>The month comes first</source>
        <translation>El mes va primero</translation>
    </message>
    <message>
        <source>How much of the price&apos;s currency is one of the cost&apos;s?</source>
        <translation>¿Cuánto vale en la moneda del precio una unidad de la del coste?</translation>
    </message>
    <message>
        <source>No. %1, %2</source>
        <translation>N.º %1, %2</translation>
    </message>
    <message>
        <source>From a file: %1</source>
        <translation>De un archivo: %1</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>anulado</translation>
    </message>
    <message>
        <source>received</source>
        <translation>recibido</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) late</source>
        <translation>
            <numerusform>%n día de retraso</numerusform>
            <numerusform>%n días de retraso</numerusform>
        </translation>
    </message>
    <message>
        <source>due %1</source>
        <translation>llega %1</translation>
    </message>
    <message>
        <source>Purchase order %1</source>
        <translation>Pedido de compra %1</translation>
    </message>
    <message>
        <source>Purchase order</source>
        <translation>Pedido de compra</translation>
    </message>
    <message>
        <source>Ordered on %1, for delivery by %2.</source>
        <translation>Pedido el %1, con entrega hasta el %2.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>From, and deliver to</source>
        <translation>De, y lugar de entrega</translation>
    </message>
    <message>
        <source>Your code</source>
        <translation>Su código</translation>
    </message>
    <message>
        <source>Our code</source>
        <translation>Nuestro código</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Unit price</source>
        <translation>Precio unitario</translation>
    </message>
    <message>
        <source>Total before tax: %1</source>
        <translation>Total sin impuestos: %1</translation>
    </message>
    <message>
        <source>at %1: %2</source>
        <translation>a %1: %2</translation>
    </message>
    <message>
        <source>%1, page %2 of %3</source>
        <translation>%1, página %2 de %3</translation>
    </message>
    <message>
        <source>Order to %1</source>
        <translation>Pedido a %1</translation>
    </message>
    <message>
        <source>The order</source>
        <translation>El pedido</translation>
    </message>
    <message>
        <source>Your shop&apos;s name</source>
        <translation>Nombre de su tienda</translation>
    </message>
    <message>
        <source>Deliver to</source>
        <translation>Entregar en</translation>
    </message>
    <message>
        <source>Supplier&apos;s address</source>
        <translation>Dirección del proveedor</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Make it as</source>
        <translation>Crearlo como</translation>
    </message>
    <message>
        <source>Text to paste into an email</source>
        <translation>Texto para pegar en un correo</translation>
    </message>
    <message>
        <source>It gets a number and counts as on order. Pricelot sends no mail: you pass it on.</source>
        <translation>Recibe un número y cuenta como pedido. Pricelot no envía correo: lo remite usted.</translation>
    </message>
    <message>
        <source>Make the order</source>
        <translation>Crear el pedido</translation>
    </message>
    <message>
        <source>order</source>
        <comment>a file&apos;s name</comment>
        <translation>pedido</translation>
    </message>
    <message>
        <source>Save the order</source>
        <translation>Guardar el pedido</translation>
    </message>
    <message>
        <source>Track record</source>
        <translation>Historial de aciertos</translation>
    </message>
    <message>
        <source>Keeping %1 weeks of sales</source>
        <translation>Mantener %1 semanas de ventas</translation>
    </message>
    <message>
        <source>Pricelot&apos;s orders</source>
        <translation>Pedidos de Pricelot</translation>
    </message>
    <message>
        <source>Lost margin, holding, waste and delivery so far</source>
        <translation>Margen perdido, almacenaje, merma y entregas acumulados</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n día</numerusform>
            <numerusform>%n días</numerusform>
        </translation>
    </message>
    <message>
        <source>What you type here outlasts later imports. Clear a field to go back to the list&apos;s own.</source>
        <translation>Lo que escriba aquí se mantiene en importaciones posteriores. Vacíe un campo para volver al valor de la lista.</translation>
    </message>
    <message>
        <source>such as 10 days</source>
        <translation>como 10 días</translation>
    </message>
    <message>
        <source>another item&apos;s code</source>
        <translation>código de otro artículo</translation>
    </message>
    <message>
        <source>Counted today</source>
        <translation>Recuento de hoy</translation>
    </message>
    <message>
        <source>such as 2027-01-31</source>
        <translation>como 2027-01-31</translation>
    </message>
    <message>
        <source>Worth after that</source>
        <translation>Valor después</translation>
    </message>
    <message>
        <source>Lead time</source>
        <translation>Plazo de entrega</translation>
    </message>
    <message>
        <source>Pack size</source>
        <translation>Unidades por caja</translation>
    </message>
    <message>
        <source>Smallest order</source>
        <translation>Pedido mínimo</translation>
    </message>
    <message>
        <source>Largest order</source>
        <translation>Pedido máximo</translation>
    </message>
    <message>
        <source>Keeps for</source>
        <translation>Se conserva</translation>
    </message>
    <message>
        <source>Lowest price</source>
        <translation>Precio mínimo</translation>
    </message>
    <message>
        <source>Highest price</source>
        <translation>Precio máximo</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Proveedores</translation>
    </message>
    <message>
        <source>How long does each supplier take to deliver, and on which days do you order? The rest is optional.</source>
        <translation>¿Cuánto tarda cada proveedor en entregar, y qué días pide usted? El resto es opcional.</translation>
    </message>
    <message>
        <source>Order days</source>
        <translation>Días de pedido</translation>
    </message>
    <message>
        <source>Minimum order</source>
        <translation>Importe mínimo</translation>
    </message>
    <message>
        <source>Delivery charge</source>
        <translation>Gastos de envío</translation>
    </message>
    <message>
        <source>Any other item</source>
        <translation>Cualquier otro artículo</translation>
    </message>
    <message>
        <source>weekly, or Mon, Thu</source>
        <translation>semanal, o lun, jue</translation>
    </message>
    <message>
        <source>Budget for a day&apos;s orders</source>
        <translation>Presupuesto de un día de pedidos</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>On the way</source>
        <translation>En camino</translation>
    </message>
    <message>
        <source>Sells a week</source>
        <translation>Venta semanal</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>Dura</translation>
    </message>
    <message>
        <source>It runs out before a delivery can come.</source>
        <translation>Se agota antes de que pueda llegar una entrega.</translation>
    </message>
    <message>
        <source>Overstock</source>
        <translation>Exceso</translation>
    </message>
    <message>
        <source>today</source>
        <translation>hoy</translation>
    </message>
    <message>
        <source>over a year</source>
        <translation>más de un año</translation>
    </message>
    <message numerus="yes">
        <source>%n week(s)</source>
        <translation>
            <numerusform>%n semana</numerusform>
            <numerusform>%n semanas</numerusform>
        </translation>
    </message>
    <message>
        <source>The shop file</source>
        <translation>El archivo de la tienda</translation>
    </message>
    <message>
        <source>Stock lists</source>
        <translation>Listas de stock</translation>
    </message>
    <message>
        <source>Forecasts</source>
        <translation>Previsiones</translation>
    </message>
    <message>
        <source>Today&apos;s order</source>
        <translation>El pedido de hoy</translation>
    </message>
    <message>
        <source>Safety stock and simulation</source>
        <translation>Stock de seguridad y simulación</translation>
    </message>
    <message>
        <source>No printer is installed.</source>
        <translation>No hay ninguna impresora instalada.</translation>
    </message>
    <message>
        <source>%1, %2: %3 for about %4</source>
        <translation>%1, %2: %3 por unos %4</translation>
    </message>
    <message>
        <source>in %1</source>
        <comment>a length of time</comment>
        <translation>en %1</translation>
    </message>
    <message>
        <source>a few minutes or less</source>
        <translation>unos minutos o menos</translation>
    </message>
    <message>
        <source>no time</source>
        <translation>ningún tiempo</translation>
    </message>
    <message>
        <source>under %1</source>
        <comment>a length of time</comment>
        <translation>menos de %1</translation>
    </message>
    <message>
        <source>How files are read</source>
        <translation>Cómo se leen los archivos</translation>
    </message>
    <message>
        <source>Take today&apos;s price as given.</source>
        <translation>El precio actual se toma como dado.</translation>
    </message>
    <message>
        <source>Mark down to %1 on %2</source>
        <translation>Rebajar a %1 el %2</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
</context>
<context>
    <name>pricelot::TrackRecordPage</name>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Track record</source>
        <translation>Historial de aciertos</translation>
    </message>
    <message>
        <source>Replaying your sales, each order from the past alone…</source>
        <translation>Repitiendo sus ventas, cada pedido solo con el pasado…</translation>
    </message>
</context>
<context>
    <name>pricelot::ValueSlider</name>
    <message>
        <source>%1 slider</source>
        <translation>deslizador de %1</translation>
    </message>
</context>
<context>
    <name>pricelot::VariationRow</name>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>valores de %1</translation>
    </message>
    <message>
        <source>A list such as %1, or from:to:count. Leave it empty for values that suit the item.</source>
        <translation>Una lista como %1, o desde:hasta:cantidad. Déjelo vacío para usar valores adecuados al artículo.</translation>
    </message>
</context>
<context>
    <name>pricelot::WeekPage</name>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>What was assumed</source>
        <translation>Lo que se supuso</translation>
    </message>
    <message>
        <source>Orders that are due</source>
        <translation>Pedidos pendientes</translation>
    </message>
    <message>
        <source>Runs out first</source>
        <translation>Se agota primero</translation>
    </message>
    <message>
        <source>Deliveries</source>
        <translation>Entregas</translation>
    </message>
    <message>
        <source>Overstock</source>
        <translation>Exceso</translation>
    </message>
    <message>
        <source>Heading: %1</source>
        <translation>Título: %1</translation>
    </message>
    <message>
        <source>Now add your stock list: drop it here, or use Add this week&apos;s files.</source>
        <translation>Ahora añada su lista de stock: suéltela aquí, o use Añadir los archivos de la semana.</translation>
    </message>
    <message>
        <source>Now add a sales export: drop it here, or use Add this week&apos;s files.</source>
        <translation>Ahora añada una exportación de ventas: suéltela aquí, o use Añadir los archivos de la semana.</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) (has|have) a fault, and (is|are) not ordered; Items lists those first.</source>
        <translation>
            <numerusform>%n artículo tiene un error, y no se pide; Artículos lo muestra primero.</numerusform>
            <numerusform>%n artículos tienen un error, y no se piden; Artículos los muestra primero.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n order(s) (is|are) due today</source>
        <translation>
            <numerusform>Hoy toca %n pedido</numerusform>
            <numerusform>Hoy tocan %n pedidos</numerusform>
        </translation>
    </message>
    <message>
        <source>No order is due today</source>
        <translation>Hoy no toca ningún pedido</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Líneas</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) (runs|run) out before a delivery can come</source>
        <translation>
            <numerusform>%n artículo se agota antes de una entrega</numerusform>
            <numerusform>%n artículos se agotan antes de una entrega</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing runs out before a delivery can come</source>
        <translation>Nada se agota antes de una entrega</translation>
    </message>
    <message numerus="yes">
        <source>%n (delivery is|deliveries are) late</source>
        <translation>
            <numerusform>%n entrega va con retraso</numerusform>
            <numerusform>%n entregas van con retraso</numerusform>
        </translation>
    </message>
    <message>
        <source>No delivery is late</source>
        <translation>Ninguna entrega va con retraso</translation>
    </message>
    <message>
        <source>On the way</source>
        <translation>En camino</translation>
    </message>
    <message>
        <source>No money is in overstock</source>
        <translation>No hay dinero en exceso de stock</translation>
    </message>
    <message>
        <source>%1 is in stock that will not sell in 26 weeks</source>
        <translation>%1 en stock que no se venderá en 26 semanas</translation>
    </message>
    <message>
        <source>%1 is in stock that will not sell in time</source>
        <translation>%1 en stock que no se venderá a tiempo</translation>
    </message>
</context>
<context>
    <name>pricelot::WhatIfPanel</name>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Clear the what-if</source>
        <translation>Borrar el supuesto</translation>
    </message>
    <message>
        <source>What-if verdict</source>
        <translation>Veredicto del supuesto</translation>
    </message>
    <message>
        <source>What-if %1</source>
        <translation>%1 del supuesto</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Leave a field empty to have it at its best.</source>
        <translation>«%1» no es un número. Deje un campo vacío para que tome su óptimo.</translation>
    </message>
    <message>
        <source>This orders %1.</source>
        <translation>Así se piden %1.</translation>
    </message>
    <message>
        <source>There is no such policy. The price runs from 0 to where demand ends, and stock lasts at most the cycle: all of it if backorders are forbidden.</source>
        <translation>Esa política no existe. El precio va de 0 hasta donde acaba la demanda, y el stock dura como mucho el ciclo: todo él si se prohíben los pendientes.</translation>
    </message>
    <message>
        <source>Drag the cross on the map, or type any of the three. Those left empty are at their best.</source>
        <translation>Arrastre la cruz en el mapa o escriba cualquiera de los tres. Los que queden vacíos toman su óptimo.</translation>
    </message>
</context>
<context>
    <name>pricelot::Workspace</name>
    <message>
        <source>Pages of the item</source>
        <translation>Páginas del artículo</translation>
    </message>
    <message>
        <source>Pages of the catalogue</source>
        <translation>Páginas del catálogo</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>All items</source>
        <translation>Catálogo</translation>
    </message>
    <message>
        <source>‹ Shop</source>
        <translation>‹ Tienda</translation>
    </message>
</context>
</TS>
