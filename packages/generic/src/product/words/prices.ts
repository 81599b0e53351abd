import { anyOf } from './vocabulary.ts';

/** Signs and local abbreviations, as the source of a regular expression. ISO codes are checked apart. */
export const CURRENCY_SIGN: string = String.raw`(?:[A-Z]{1,3} ?)?\$|[£¥€₹₽₴₺₩₪₫₱₦₸₼₾฿₡₲₵₭₮৳֏﷼￥￡＄]|円|元|원|บาท|جنيه|ريال|درهم|تومان|ر\.س|د\.إ|د\.ك|ر\.ق|ج\.م|ש"ח`;
export const CURRENCY_WORD: string = String.raw`[A-Z]{3}|[Zz]ł|K[čc]|kč|[Kk][rn]\.?|Ft|[Ll]ei|Lei|TL|RM|R[ps]\.?|S?Fr\.|KM|din\.?|[Ee]uros?|eur|[Рр]уб(?:лей|ля)?\.?|р\.?|Р|грн\.?|лв\.?|тг\.?|тенге|сум|сом|ден\.?|дин\.?|S\/\.?|Ksh|KSh|Tk\.?|Dhs?|DH|DT|KD|SR|QR|LE|đ|VNĐ|R`;

export const PRICE_LABEL: RegExp = anyOf(`price, now, only, preis, jetzt, nur, prix, precio, ahora, preço, por,
  prezzo, prijs, pris, hinta, hind, cena, kaina, cijena, ár, ára, preț, pret, fiyat*, τιμή, цена, ціна, стоимость, harga,
  giá, ราคา, 价格, 價格, 售价, 售價, 特價, 価格, 税込, 판매가, السعر, מחיר, current bid, buy it now`);

export const FORMER_LABEL: RegExp = anyOf(`was, rrp, msrp, srp, m\\.?r\\.?p, list price, list, reg, regular*, original*,
  compare at, compare, retail, previous*, old price, before, value, uvp, statt, bisher, vorher, ehemalig*, ursprünglich*,
  au lieu de, avant, ancien prix, prix conseillé, prix public, prix initial, antes, pvpr, precio (?:normal|habitual|anterior),
  de(?=:), anziché, invece di, listino, prima, adviesprijs, ord, ordinarie, før, førpris, vejl, veil, norm, tavahind,
  cena (?:regularna|katalogowa), najniższa cena, původn*, běžná cena, pôvodn*, eredeti, preț vechi, старая цена,
  стара ціна, 原价, 原價, 定価, 定價, 市價, 市场价, 通常価格, 参考価格, 정가, 소비자가, بدلا من`);

/** Words before an amount that is not what the product costs. */
export const OTHER_AMOUNT_BEFORE: RegExp = anyOf(`shipping, delivery, postage, orders?, spend, over, above, under, save,
  savings?, discount, coupon, voucher, cashback, deposit, fee, subtotal, warranty, estimate*, est, approx*, aprox*, environ, ungefähr, circa, up to, members?, club, card, карт*, payments? of,
  instal?lments?, monthly, versand*, lieferung, sparen, ersparnis, rabatt, gutschein, pfand,
  grundpreis, bestellwert, raten?, monatlich*, livraison, frais, économi*, remise, dont, éco-?part*, dès, envíos?, gastos,
  ahorr*, descuento, cuotas?, meses, pedidos?, frete, portes, desconto, poupe, parcelas?, spedizion*, risparmi*, sconto,
  verzend*, bezorg*, bespaar*, korting, frakt, fragt, spara?, toimitus*, säästä*, dostaw*, wysyłk*, oszczędz*, rat[ay],
  doprav*, ušetří*, sleva, szállítás*, livrare, kargo*, taksit*, dostava, ušteda, piegāde, pristatym*, доставк*, скидк*,
  экономи*, выгод*, кредит*, рассрочк*, бонус*, знижк*, 运费, 運費, 免運, 满, 滿, 省, 送料, 배송비, 적립*, شحن, توصيل, وفر`);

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

export const WITHOUT_TAX: RegExp =
  anyOf(`ex\\.? ?(?:vat|tax|gst), excl?\\.? (?:vat|tax|gst|btw), excluding (?:vat|tax), \\+ ?(?:vat|iva),
  netto, (?:zzgl|exkl)\\.? (?:\\d+ ?% )?(?:mwst|ust|moms), ht, hors taxes?, sin iva, iva esclusa, sem iva, bez (?:dph|vat|pdv|pvn),
  ekskl\\.? m*, alv 0, fără tva, без (?:ндс|пдв), 税抜, 税別`);

export const FREE: RegExp = anyOf(
  'free, gr[aá]tis, kostenlos*, gratuit*, offerte?, darmow*, zdarma, бесплатн*, 無料, 免費, 免费',
);
