import { labelOf, wholeWords } from '@crawlee-poet/core';

export const SOLD_OUT: RegExp =
  wholeWords(`out[ -]of[ -]stock, sold[ -]?out, not in stock, no stock, unavailable, back (?:in stock )?soon,
  (?:item|lot|product) (?:has (?:been )?|is )sold(?! ), not available,
  no longer (?:available|in stock|for sale|sold), discontinued, cannot be (?:ordered|purchased),
  nicht (?:mehr )?bestellbar, nelze (?:koupit|objednat), (?:listing|auction|sale) (?:has|was) ended, ausverkauft,
  vergriffen, nicht (?:mehr )?zur verfügung, nicht mehr im sortiment,
  nicht (?:mehr )?(?:verfügbar|lieferbar|vorrätig|auf lager|erhältlich), épuisée?, rupture, indisponible,
  non disponible, plus disponible, plus en stock, hors stock, victime de son succès, pas (?:en stock|disponible),
  bientôt (?:de retour|disponible), n.est plus (?:en vente|commercialisé), agotad[oa], sin (?:stock|existencias),
  fuera de stock, no (?:está )?disponible, descatalogad[oa], no hay (?:stock|existencias), no se encuentra disponible,
  esgotad[oa], indisponível, (?:fora de|sem) (?:estoque|stock), não (?:está )?(?:mais )?disponível, esaurit[oa],
  non (?:è )?(?:più )?disponibile, fuori (?:produzione|catalogo), terminato, uitverkocht,
  niet (?:meer )?(?:op voorraad|leverbaar|beschikbaar|verkrijgbaar), slut i lager, slutsåld, tillfälligt slut,
  (?:ej|inte) i lager, slut på lager, slut online, utgått, udgået,
  (?:ikke|inte|ej) (?:tilgjengelig|tilgængelig|tillgänglig), udsolgt, utsolgt, ikke på (?:nett|web)?lager, loppuunmyyty,
  loppu, ei (?:varastossa|saatavilla), (?:ei ole|pole) (?:hetkel )?(?:saadaval|laos), läbi müüdud, otsas, nav pieejam*,
  izpārdot*, išparduota, neturime, nėra sandėlyje, niedostępn*, wyprzedan*,
  brak (?:w magazynie|na stanie|na magazynie|towaru|produktu), chwilowo brak, nie jest (?:już )?dostępn*, vyprodáno,
  není (?:skladem|dostupn*|k dispozici|na skladě), (?:prodej|predaj) (?:skončil|ukončen*), ukončený predaj,
  nie je možné (?:produkt )?(?:kúpiť|objednať), nedostupn*, vypredané, nie je (?:skladom|na sklade|dostupn*), elfogyott,
  nincs (?:készleten|raktáron), nem (?:elérhető|rendelhető|kapható|vásárolható), készlethiány, epuizat, indisponibil,
  nu (?:mai )?este (?:[îi]n stoc|disponibil), lips[aă] stoc, rasprodano, nije (?:dostup*|na stanju|raspoloživ*),
  nedostup*, nema na lageru, ni na voljo, ni dobavljivo, nema na (?:stanju|zalihi), ni na zalogi, razprodano, tükendi,
  tükenmiştir, stok(?:ta|larımızda) (?:yok|kalma*|bulunma*), temin edilem*, εξαντλ*, μη διαθέσιμο, δεν είναι διαθέσιμο,
  εκτός αποθέματος, нет в (?:наличии|продаже), нет на складе, отсутствует (?:на складе|в продаже),
  (?:товар|временно) отсутствует, не в наличии, распродан*, закончил*, снят с (?:продажи|производства), не ?доступен,
  раскупили, нема* (?:в наявності|на складі), не в наявності, закінчив*, изчерпан*, не е (?:наличен|в наличност),
  няма наличност, неналичен, (?:stok|barang) (?:habis|kosong), habis terjual, tidak tersedia, ngừng kinh doanh,
  hết hàng, สินค้าหมด, 缺货, 缺貨, 售罄, 售完, 暂无库存, 無庫存, 库存不足, 庫存不足, 在庫がありません, 入荷待ち, 无货, 已下架, 補貨中, 在庫切れ, 在庫なし, 売り切れ, 品切れ, 完売,
  販売終了, 품절, 재고 없음, 판매 ?종료, غير متوفر, غير متاح, نفذت الكمية, نفدت الكمية, ناموجود, موجود (?:نمی|نیست), اتمام موجودی,
  لا يوجد مخزون, לא במלאי, אזל, חסר במלאי`);

/** Those of the phrases above that are said of pictures, services and much else too. */
export const UNAVAILABLE: RegExp =
  wholeWords(`unavailable, not available, no longer available, discontinued, nicht (?:verfügbar|zur verfügung), indisponible,
  (?:non|pas) disponible, no (?:está )?disponible, indisponível, non disponibile, terminato, niet beschikbaar,
  niedostępn*, nedostup*, не ?доступен`);

/** Beside "not in stock", these say that the product ships later. */
export const CAN_BE_ORDERED: RegExp = wholeWords(`(?:on|for|to) (?:back|pre)-?order, made to order, order now,
  (?:ships|dispatched|delivered) (?:with)?in \\d+, can (?:still )?be (?:back-?)?ordered, sur commande, bajo pedido,
  auf bestellung, под заказ`);

export const THE_PRODUCT: RegExp =
  wholeWords(`products?, item, article, listing, artikel*, produ[ck]t*, produit, producto, art[íi]culo, produto, artigo,
  prodotto, articolo, vare*, vara*, tuote*, toode, prece, prekė*, towar, zboží, tovar, termék*, produs*, proizvod*,
  izdelek, ürün*, προϊόν, товар*, продукт*`);

/** The button or form that stands in for the buy button. */
export const NOTIFY: RegExp =
  wholeWords(`^notify me$, (?:notify|e-?mail|alert|tell) me when (?:available|back|in stock|it.s (?:back|available)),
  join (?:the )?wait ?list, benachrichtig* sie mich.{4}enn, bei verfügbarkeit benachrichtigen, prévenez-moi lorsque,
  m.(?:alerter|avertir) (?:de la|du retour), avise-me, avísame, avisarme, avvisami quando,
  powiadom (?:mnie )?o dostępności, сообщить о (?:поступлении|наличии), уведомить о (?:поступлении|наличии),
  повідомити про наявність, gelince haber ver, 到货通知, 貨到通知, 再入荷(?:お知らせ|通知), 재입고 ?알림`);

/** As the whole value of a stock label. */
export const NONE: RegExp = labelOf(
  `0(?: *\\.?)?, no, none, nein, non, não, nee, nej, ei, nie, ne, brak, nincs, nu, yok, нет, немає, отсутствует, なし, 无, 無`,
);

export const IN_STOCK: RegExp =
  wholeWords(`in[ -]stock, available, ready to ship, only \\d+ left, low stock, auf lager, lieferbar,
  verfügbar, vorrätig, lagernd, en stock, disponible, disponível, em (?:estoque|stock), disponibile, op voorraad, leverbaar,
  i lager, på lager, varastossa, laos, saadaval, pieejams, noliktavā, sandėlyje, dostępny, w magazynie, skladem, skladom,
  na sklade, raktáron, készleten, [îi]n stoc, dostupno, dobavljivo, na (?:stanju|zalihi|zalogi), stokta, διαθέσιμο, в наличии,
  в наявності, в наличност, tersedia, còn hàng, มีสินค้า, 有货, 有貨, 现货, 現貨, 在庫あり, 재고 있음, متوفر, موجود, במלאי`);

export const STOCK_LABEL: RegExp =
  labelOf(`availability, available, in stock, stock(?: status| level)?, (?:qty|quantity) (?:available|in stock),
  auf lager, lagerbestand, lieferstatus, en stock, existencias, estoque, stan magazynowy, skladem, készlet, stoc, stok,
  в наличии, на складе, 재고, status, verfügbarkeit, disponibilit[éà], disponibilidade?, beschikbaarheid, voorraad,
  lagerstatus, saatavuus, saadavus, pieejamība, dostępność, dostupnost, elérhetőség, disponibilitate, stok durumu,
  διαθεσιμότητα, наличие, доступность, наявність, наличност, tình trạng, 库存, 庫存, 在庫`);

/** With one of these, a remark is about a shop, a service or one variant, or is only a condition. */
export const NOT_ABOUT_PRODUCT: RegExp =
  wholeWords(`if, stores?, pick-?up, collect*, (?<!stock for )deliver*, shipping, sizes?, colou?rs?, options?, combination,
  variations?, variants?, photos?, prices?, images?, video, reviews?, financ*, payment*, gift, until, unless, once,
  may be, might, wenn, falls, filiale*, markt, abholung, größen?, si, magasins?, tailles?, livraison, tiendas?, tallas?,
  lojas?, tamanhos?, negozi*, tagli*, winkel*, maat, butik*, rozmiar*, если, магазин*, размер*`);

export const BUY: RegExp =
  wholeWords(`add (?:item )?to (?:my |your |shopping )?(?:cart|bag|basket|trolley|order), buy(?: it)?(?: now)?, order now,
  pre-?order, place bid, in (?:den|die) (?:warenkorb|einkaufswagen|einkaufstasche), zum warenkorb hinzufügen, kaufen,
  bestellen, ajouter (?:au|à mon) panier, commander, lo quiero, acheter, j.achète,
  (?:añadir|agregar) (?:al|a la|a mi) (?:carrito|carro|cesta|bolsa), comprar, adicionar (?:ao|à) *,
  aggiungi al carrello, acquista, compra, (?:in|aan) (?:mijn |de |het )?winkel*, lägg i *, köp, læg i *, køb, legg i *,
  kjøp, lisää (?:ostos)?koriin, osta, lisa (?:ostu)?korvi, (?:pievienot|ielikt) groz*, pirkt, į krepšelį, do koszyka,
  kup(?: teraz)?, do košík[ua], koupit, kúpiť, kosárba, adaug[aă] [îi]n co[sșş], cumpără, u (?:košaricu|korpu),
  v košarico, kupi, naroči, naruči, objednat, objednať, zamów, заказать, comandă, megveszem, sepete ekle, satın al,
  στο καλάθι, αγορά, в корзину, купить, купити, до кошика, в кошик, купи, в количката, beli, ke keranjang, mua ngay,
  thêm vào giỏ, ใส่ตะกร้า, สั่งซื้อ, dodaj (?:do|u|v) *, přidat do *, vložit do *, hemen al, カゴに入れる, かごに入れる, 바로 ?구매,
  ลงตะกร้า, ซื้อเลย, 加入购物车, 加入購物車, 放入購物車, 立即购买, 立即購買, 直接購買, カートに入れる, カートに追加, かごに追加, 購入する, 장바구니, 구매하기,
  [أا]ضف (?:إلى |الى |ل)\\S+, اشتر\\S?, افزودن به سبد, הוסף לסל, הוספה לסל`);

export const NOT_FOUND: RegExp =
  wholeWords(`404(?!\\d), not found, (?:does not|doesn.t|no longer) exists?, access denied, nicht gefunden,
  introuvable, non trouvée?, no encontrad[oa], não encontrad[oa], non trovat[oa], niet gevonden, hittades inte, ikke fundet,
  nie znaleziono, nenalezen*, bulunamadı, не найден*, не знайден*, 見つかりません, 不存在`);
