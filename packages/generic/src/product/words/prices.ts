import { alternatives, anyOf } from './vocabulary.ts';

/** Signs and local abbreviations, as the source of a regular expression. ISO codes are checked apart. */
export const CURRENCY_SIGN: string = String.raw`(?:[A-Z]{1,3} ?)?\$|[£¥€₹₽₴₺₩₪₫₱₦₸₼₾฿₡₲₵₭₮৳֏﷼￥￡＄]|円|元|원|บาท|جنيه|ريال|درهم|تومان|ر\.س|د\.إ|د\.ك|ر\.ق|ج\.م|ש"ח`;
export const CURRENCY_WORD: string = String.raw`[A-Z]{3}|[Zz]ł|K[čc]|kč|[Kk][rn]\.?|Ft|[Ll]ei|Lei|TL|RM|R[ps]\.?|S?Fr\.|KM|din\.?|[Ee]uros?|eur|[Рр]уб(?:лей|ля)?\.?|р\.?|Р|грн\.?|лв\.?|тг\.?|тенге|сум|сом|ден\.?|дин\.?|S\/\.?|Ksh|KSh|Tk\.?|Dhs?|DH|DT|KD|SR|QR|LE|đ|VNĐ|R`;

export const PRICE_LABEL: RegExp = anyOf(`price, now, only, preis, jetzt, nur, prix, precio, ahora, preço, por,
  prezzo, prijs, pris, hinta, hind, cena, kaina, cijena, ár, ára, preț, pret, fiyat*, τιμή, цена, ціна, стоимость, harga,
  giá, ราคา, 价格, 價格, 售价, 售價, 特價, 価格, 税込, 판매가, السعر, מחיר, current bid, buy it now`);

export const FORMER_LABEL: RegExp = anyOf(`was, rrp, msrp, srp, m\\.?r\\.?p, list price, list, reg, regular*, original*,
  compare at, compare, retail, previous*, old price, before, value, uvp, statt, bisher, vorher, ehemalig*, ursprünglich*,
  au lieu de, avant, ancien prix, prix conseillé, prix public, prix initial, antes, pvpr, precio (?:normal|habitual|anterior),
  de:?$, anziché, invece di, listino, prima, adviesprijs, ord, ordinarie, før, førpris, vejl, veil, norm, tavahind,
  cena (?:regularna|katalogowa), najniższa cena, původn*, běžná cena, pôvodn*, eredeti, preț vechi, старая цена,
  стара ціна, 原价, 原價, 定価, 定價, 市價, 市场价, 通常価格, 参考価格, 정가, 소비자가, بدلا من`);

/** Words before what is paid on top of the price, or must be spent to be spared that. */
export const CHARGE: RegExp =
  anyOf(`shipping, delivery, postage, deposit, fee, warranty, versand*, lieferung, pfand, livraison,
  frais, éco-?part*, envíos?, gastos, frete, portes, spedizion*, verzend*, bezorg*, frakt*, fragt*, toimitus*, dostaw*, wysyłk*,
  doprav*, szállítás*, livrare, kargo*, dostav*, poštnin*, piegād*, pristatym*, доставк*, μεταφορικά, 运费, 運費, 免運, 送料, 배송비,
  شحن, توصيل`);

/** Words before a saving, a threshold, an instalment or a conversion. Beside a word for "price" they only qualify it. */
export const OTHER_AMOUNT_BEFORE: RegExp =
  anyOf(`orders?, spend, over, above, under, up to, save, savings?, discount, coupon,
  voucher, cashback, subtotal, estimate*, est, approx*, aprox*, environ, ungefähr, circa, members?, club, card, payments? of,
  instal?lments?, monthly, sparen, ersparnis, rabatt, gutschein, grundpreis, bestellwert, raten?, monatlich*, économi*, remise,
  dont, ahorr*, descuento, cuotas?, meses, pedidos?, desconto, poupe, parcelas?, risparmi*, sconto, bespaar*, korting, spara?,
  säästä*, oszczędz*, rat[ay], ušetří*, ušetrí*, sleva, zľava, taksit*, ušteda, prihran*, скидк*, экономи*, выгод*, кредит*,
  рассрочк*, бонус*, знижк*, 满, 滿, 省, 적립*, وفر`);

/** "3 x", "12x de" or "4 interest-free payments of", just ahead of an amount. */
export const COUNTS_PAYMENTS: RegExp =
  /\d ?[x×](?: de| of| sans frais)?$|\d [a-z -]{0,20}(?:payments|instal|cuotas|parcelas|raten?|fois|meses)[a-zé ]{0,20}$/;

/** Words after one: a saving, an instalment, a cost per measure, or a charge. */
export const OTHER_AMOUNT_AFTER: RegExp = new RegExp(
  `^[\\s)*]*(?:(?:/|per|pro|par|por|al|a|za|за|в) ?(?:1 ?)?${
    anyOf(`mo, mth, month, week, wk, monat, mtl, mois, mes, mês, mese, maand, mån*, md, kk, kuu*, mēn*, mies*, měs*, мес*,
      міс*, 月, kg, kilo*, g, 100 ?(?:g|ml), l, lit*, ml, oz, fl oz, lb, кг, л`).source
  }|${
    anyOf(`off, [bm]illion*, discount, saving*, shipping, delivery, postage, cashback, monthly, or more, rabatt, gespart, versand,
      mtl, de (?:réduction|remise|descuento|desconto|envío), d.achat, di sconto, korting, sem juros, x ?\\d+`).source
  })`,
);

const WITHOUT =
  alternatives(`ex, e[xk]s?[ck]l*, excluding, without, before, plus, \\+, zzgl, ohne, hors, sin, más, sem, senza, zonder, uten,
  utan, uden, ilman, ilma, be, bez, brez, f[aă]r[aă], χωρίς, без`);
const TAX =
  alternatives(`vat, tax*, gst, mwst, ust, tva, iva, btw, moms, mva, alv, km, käibemaksu*, pvn, pvm, dph, ddv, pdv, áfa, kdv,
  φπα, ндс, пдв, ддс`);

export const WITHOUT_TAX: RegExp =
  anyOf(`${WITHOUT}\\.? ?(?:\\d+ ?% )?${TAX}, ${TAX} (?:esclus*|exclu*|no inclu*|hariç|nélkül|0 ?%),
  net(?:t[oó])?, ht, 税抜, 税別, 未稅`);

export const FREE: RegExp = anyOf(
  'free, gr[aá]tis, kostenlos*, gratuit*, offerte?, darmow*, zdarma, бесплатн*, 無料, 免費, 免费',
);
