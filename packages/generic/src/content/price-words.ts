import { anyOf, FORMER_WORDS, FREE_WORDS, SAVING_WORDS, SHIPPING_WORDS, wholeWords } from '@crawlee-poet/core';

export const PRICE_LABEL: RegExp =
  wholeWords(`price, now, only, preis, jetzt, nur, prix, precio, ahora, preço, por, prezzo,
  prijs, pris, hinta, hind, cena, kaina, cijena, ár, ára, preț, pret, fiyat*, τιμή, цена, ціна, стоимость, harga, giá,
  ราคา, 价格, 價格, 售价, 售價, 特價, 価格, 税込, 판매가, السعر, מחיר, current bid, buy it now, pvp, pre[cț]o, prețul, kain*, verð,
  qiymət, ფასი, قیمت, 價, 价, 가격`);

/** Ahead of the lower of two amounts, these make the higher one a former price. */
export const REDUCED_LABEL: RegExp =
  wholeWords(`(?:on )?sale, now, special, (?:deal|our|your|offer|online|web|discount(?:ed)?) price, jetzt,
  (?:sonder|angebots|aktions|unser )preis, maintenant, notre prix, promo*, ahora, oferta, agora, scontato, offerta, nu,
  actieprijs, nå, tilbud*, nyt, tarjous*, soodus*, teraz, ak[cč]*, naše cena, indirimli, со скидкой, акци*, новая цена,
  зі знижкою, khuyến mãi, 特[價价価], 促[銷销]價?, 優惠價, 优惠价, 网络价, 網路價, 販売価格, 판매가, 할인*`);

/** Beside a lower amount, looser words mean a former price too. */
export const FORMER_LABEL: RegExp = wholeWords(
  `${FORMER_WORDS}, list, regular*, original*, compare, retail, value, de:?$, van:?$, ord, før, vejl, veil, norm`,
);

/** Words before what is paid on top of the price, or must be spent to be spared that. */
export const CHARGE: RegExp = wholeWords(
  `${SHIPPING_WORDS}, gift (?:wrap*|box), deposit, fee, warranty, pfand, frais, éco-?part*, gastos`,
);

/** Words before a saving, a threshold, an instalment or a conversion. Beside a word for "price" they only qualify it. */
export const OTHER_AMOUNT_BEFORE: RegExp =
  wholeWords(`${SAVING_WORDS}, orders?, spend, over, above, under, up to, coupon, voucher, cashback, subtotal,
  estimate*, est, approx*, aprox*, environ, ungefähr, circa, members?, subscri*, club, card, payments? of,
  instal?lments?, monthly, gutschein, grundpreis, bestellwert, raten?, monatlich*, dont, cuotas?, meses, pedidos?,
  parcelas?, rat[ay], taksit*, выгод*, кредит*, рассрочк*, бонус*, 满, 滿, 省, 적립*, وفر, emi, rewards?, points, earn,
  economis*, economia, kazanc*, ポイント`);

/** "3 x", "12x de" or "4 interest-free payments of", just ahead of an amount. */
export const COUNTS_PAYMENTS: RegExp =
  /\d ?[x×](?: de| of| sans frais| sem juros de)?$|\d (?:for|or more|für|pour|voor)$|\(\d+\) from$|\d [a-z -]{0,20}(?:payments|instal|cuotas|parcelas|raten?|fois|meses)[a-zé ]{1,20}$/;

/** Words after one: a saving, an instalment, a cost per measure, or a charge. */
export const OTHER_AMOUNT_AFTER: RegExp = new RegExp(
  `^[\\s)*]*(?:(?:/|per|pro|par|por|al|a|za|за|в) ?(?:1 ?)?${
    wholeWords(`mo, mth, month, week, wk, monat, mtl, mois, mes, mês, mese, maand, mån*, md, kk, kuu*, mēn*, mies*, měs*, мес*,
      міс*, 月, kg, kilo*, g, 100 ?(?:g|ml), l, lit*, ml, oz, fl oz, lb, кг, л`).source
  }|${
    wholeWords(`off, [bm]illion*, discount, saving*, shipping, delivery, postage, cashback, monthly, or more, rabatt,
  gespart, versand, mtl, (?:no|via|com) (?:boleto|pix), de (?:réduction|remise|descuento|desconto|envío), d.achat,
  di sconto, korting, sem juros, [x×] ?\\d+, versandkostenfrei, бонус*, (?:new user )?coupon, ve üzeri, minimum`).source
  })`,
);

const WITHOUT =
  anyOf(`ex, e[xk]s?[ck]l*, excluding, without, before, plus, \\+, zzgl, ohne, hors, sin, más, sem, senza, zonder, uten,
  utan, uden, ilman, ilma, be, bez, brez, f[aă]r[aă], χωρίς, без`);
const TAX =
  anyOf(`vat, tax*, gst, mwst, ust, tva, iva, btw, moms, mva, alv, km, käibemaksu*, pvn, pvm, dph, ddv, pdv, áfa, kdv,
  φπα, φ\\.π\\.α, i\\.v\\.a, t\\.v\\.a, mehrwertsteuer, impuestos, ндс, пдв, ддс`);

export const WITHOUT_TAX: RegExp =
  wholeWords(`${WITHOUT}\\.? ?(?:\\d+ ?% )?${TAX}, ${TAX} (?:esclus*|exclu*|no inclu*|hariç|nélkül|0 ?%),
  net(?:t[oó])?(?:preis)?, ht, htva, s/ ?iva, 本体価格, 税抜, 税別, 未稅`);

export const TAX_WORD: RegExp = wholeWords(`${TAX}, ttc`);

/** What else a price tag says: tax, a starting price, a unit, stock or a call to buy. */
export const TAG_WORD: RegExp =
  wholeWords(`${TAX}, ttc, brutto, in[ck]l*, from, starting, as low as, ab, à partir de, desde, a partir de, a partire da,
  vanaf, fra, från, od, от, each, per, pro, stück, pièce, unidad*, шт, szt, ks, cart, stock, à vista`);

export const FREE: RegExp = wholeWords(`${FREE_WORDS}, offerte?, 無料, 免費, 免费`);

/** Over a row of products that are not the page's own. */
export const OTHERS_HEADING: RegExp =
  wholeWords(`related, similar*, (?:may|might) (?:also )?(?:like|be interested), also (?:like|bought|viewed|purchased), recommend*,
  recently viewed, bought together, more (?:from|in|like), goes well, complete the look, other products, best ?sellers, ähnliche*,
  kauften, zubehör, gefallen, zuletzt angesehen, empfehl*, similaires, aimerez, associés, même catégorie, également, relacionad*,
  también, também, semelhantes, recomend*, correlati, simili, potrebbe*, gerelateerd*, vergelijkbare, relatera*, relatere*,
  liknande, lignende, podobn*, polecan*, související, súvisiace, hasonló, kapcsolódó, benzer, σχετικά, παρόμοια, похожие,
  рекоменду*, сопутствующие, с этим товаром, схожі, подобни, terkait, liên quan, 関連商品, おすすめ, 相关, 相關, 推荐, 推薦, 관련 ?상품`);

/** In place of a price. */
export const ON_REQUEST: RegExp = wholeWords(`(?:call|ask|contact us|log ?in|sign in) (?:for|to see) (?:a |the )?pric*,
  price (?:up)?on (?:request|application), request a quote, preis auf anfrage, prix sur demande, consultar precio,
  precio a consultar, sob consulta, prezzo su richiesta, prijs op aanvraag, cena na zapytanie, цена по запросу`);
