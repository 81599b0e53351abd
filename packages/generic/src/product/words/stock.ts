import { anyOf, labelOf } from './vocabulary.ts';

export const SOLD_OUT: RegExp =
  anyOf(`out[ -]of[ -]stock, sold[ -]?out, not in stock, no stock, unavailable, not available,
  no longer (?:available|in stock|for sale|sold), discontinued, cannot be (?:ordered|purchased), nicht (?:mehr )?bestellbar, nelze (?:koupit|objednat), (?:listing|auction|sale) (?:has|was) ended,
  (?:notify|e-?mail) me when (?:available|back|in stock|this), ausverkauft, vergriffen, nicht (?:mehr )?(?:verfügbar|lieferbar|vorrätig|auf lager|erhältlich),
  épuisée?, rupture, indisponible, non disponible, plus disponible, plus en stock, hors stock, victime de son succès,
  agotad[oa], sin (?:stock|existencias), fuera de stock, no (?:está )?disponible, descatalogado, esgotad[oa], indisponível,
  (?:fora de|sem) (?:estoque|stock), não disponível, esaurit[oa], non (?:è )?(?:più )?disponibile, uitverkocht,
  niet (?:meer )?(?:op voorraad|leverbaar|beschikbaar), slut i lager, slutsåld, tillfälligt slut, ej i lager, udsolgt, utsolgt,
  ikke på lager, loppuunmyyty, loppu, ei (?:varastossa|saatavilla), (?:ei ole|pole) (?:hetkel )?(?:saadaval|laos), läbi müüdud, otsas, nav pieejam*,
  izpārdot*, išparduota, neturime, nėra sandėlyje, niedostępn*, wyprzedan*, brak (?:w magazynie|na stanie|towaru|produktu),
  vyprodáno, není skladem, nedostupn*, vypredané, nie je (?:skladom|na sklade), elfogyott, nincs (?:készleten|raktáron),
  nem (?:elérhető|rendelhető), epuizat, indisponibil, rasprodano, nije dostupno, ni dobavljivo, nema na (?:stanju|zalihi), ni na zalogi,
  razprodano, tükendi, stokta yok, εξαντλ*, μη διαθέσιμο, нет в (?:наличии|продаже), нет на складе, распродан*,
  закончил*, снят с (?:продажи|производства), не ?доступен, раскупили, нема* в наявності, закінчив*, изчерпан*,
  не е наличен, (?:stok|barang) habis, hết hàng, สินค้าหมด, 缺货, 缺貨, 售罄, 售完, 无货, 已下架, 補貨中, 在庫切れ, 在庫なし,
  売り切れ, 品切れ, 完売, 販売終了, 품절, غير متوفر, غير متاح, نفذت الكمية, نفدت الكمية, ناموجود, אזל, חסר במלאי`);

export const IN_STOCK: RegExp =
  anyOf(`in[ -]stock, available, ready to ship, only \\d+ left, low stock, auf lager, lieferbar,
  verfügbar, vorrätig, lagernd, en stock, disponible, disponível, em (?:estoque|stock), disponibile, op voorraad, leverbaar,
  i lager, på lager, varastossa, laos, saadaval, pieejams, noliktavā, sandėlyje, dostępny, w magazynie, skladem, skladom,
  na sklade, raktáron, készleten, [îi]n stoc, dostupno, dobavljivo, na (?:stanju|zalihi|zalogi), stokta, διαθέσιμο, в наличии,
  в наявності, в наличност, tersedia, còn hàng, มีสินค้า, 有货, 有貨, 现货, 現貨, 在庫あり, 재고 있음, متوفر, موجود, במלאי`);

export const STOCK_LABEL: RegExp =
  labelOf(`availability, stock(?: status)?, status, verfügbarkeit, disponibilit[éà], disponibilidade?,
  beschikbaarheid, voorraad, lagerstatus, saatavuus, saadavus, pieejamība, dostępność, dostupnost, elérhetőség, disponibilitate,
  stok durumu, διαθεσιμότητα, наличие, доступность, наявність, наличност, tình trạng, 库存, 庫存, 在庫`);

/** With one of these, a remark is about a shop, a service or one variant, or is only a condition. */
export const NOT_ABOUT_PRODUCT: RegExp =
  anyOf(`if, stores?, pick-?up, collect*, deliver*, shipping, sizes?, colou?rs?, options?,
  combination, images?, video, reviews?, financ*, payment*, gift, wenn, falls, filiale*, markt, abholung, größen?, si, magasins?,
  tailles?, livraison, tiendas?, tallas?, lojas?, tamanhos?, negozi*, tagli*, winkel*, maat, butik*, rozmiar*, если, магазин*,
  размер*`);

export const BUY: RegExp =
  anyOf(`add to (?:my |shopping )?(?:cart|bag|basket|trolley|order), buy(?: it)?(?: now)?, order now,
  pre-?order, place bid, in den (?:warenkorb|einkaufswagen), zum warenkorb hinzufügen, kaufen, bestellen, ajouter au panier,
  acheter, j.achète, (?:añadir|agregar) (?:al|a la|a mi) (?:carrito|carro|cesta|bolsa), comprar, adicionar (?:ao|à) *,
  aggiungi al carrello, acquista, compra, (?:in|aan) (?:mijn |de |het )?winkel*, lägg i *, köp, læg i *, køb, legg i *, kjøp,
  lisää (?:ostos)?koriin, osta, lisa (?:ostu)?korvi, (?:pievienot|ielikt) groz*, pirkt, į krepšelį, do koszyka, kup(?: teraz)?,
  do košík[ua], koupit, kúpiť, kosárba, adaug[aă] [îi]n co[sșş], cumpără, u (?:košaricu|korpu), v košarico, kupi, naroči, naruči, objednat, objednať, zamów, заказать, comandă, megveszem, sepete ekle,
  satın al, στο καλάθι, αγορά, в корзину, купить, купити, до кошика, в кошик, купи, в количката, beli, ke keranjang, mua ngay,
  thêm vào giỏ, ใส่ตะกร้า, ลงตะกร้า, ซื้อเลย, 加入购物车, 加入購物車, 放入購物車, 立即购买, 立即購買, 直接購買, カートに入れる, カートに追加,
  かごに追加, 購入する, 장바구니, 구매하기, [أا]ضف (?:إلى |الى |ل)\\S+, اشتر\\S?, افزودن به سبد, הוסף לסל, הוספה לסל`);

export const NOT_FOUND: RegExp =
  anyOf(`404(?!\\d), not found, (?:does not|doesn.t|no longer) exists?, access denied, nicht gefunden,
  introuvable, non trouvée?, no encontrad[oa], não encontrad[oa], non trovat[oa], niet gevonden, hittades inte, ikke fundet,
  nie znaleziono, nenalezen*, bulunamadı, не найден*, не знайден*, 見つかりません, 不存在`);
