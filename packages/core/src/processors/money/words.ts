// What stands beside amounts that are not the price. Both the price parser and the generic pages read these lists.

/** Ahead of a former or a recommended price. */
export const FORMER_WORDS = `was, were, before, previous*, originally, rrp, msrp, srp, m\\.?r\\.?p, reg, compare.at,
  (?:list|old|regular|original|retail).price, uvp, statt, bisher, vorher, ehemalig*, ursprünglich*, avant, au.lieu.de,
  ancien prix, prix.(?:conseillé|public|initial), antes, pvpr, precio (?:normal|habitual|anterior), anziché, invece di,
  listino, prima, adviesprijs, ordinarie, førpris, tavahind, było, cena (?:regularna|katalogowa|poprzednia),
  najniższa cena, původn*, běžná cena, pôvodn*, eredeti, régi ár, preț vechi, было, старая.цена, стара ціна, без скидки,
  обычная цена, eski fiyat*, piyasa fiyatı, stara (?:cena|cijena), redna cena, redovna cijena, αρχική*,
  giá (?:gốc|cũ|thị trường|niêm yết), harga normal, ราคาปกติ, بدلا من, 原价, 原價, 定価, 定價, 市價, 市场价, 通常価格, 参考価格, 建議售價,
  希望小売価格, 정가, 소비자가, 정상가, 시중가`;

/** Ahead of the amount that a buyer saves. */
export const SAVING_WORDS = `save, savings?, discount, sparen?, ersparnis, rabatt, économi*, remise, ahorr*, descuento,
  desconto, poupe, risparmi*, sconto, bespaar*, korting, spara?, du sparer, säästä*, oszczędz*, zaoszczędź, ušetří*,
  ušetrí*, sleva, zľava, megtakarítás, ušteda, prihran*, скидк*, экономи*, знижк*, спест*, κερδίζετε, όφελος, tiết kiệm,
  hemat, ประหยัด`;

export const SHIPPING_WORDS = `shipping, delivery, postage, p&p, s&h, freight, versand*, lieferung, livraison, env[ií]os?,
  frete, portes, spedizion*, verzend*, bezorg*, frakt*, fragt*, toimitus*, dostaw*, wysyłk*, doprav*, szállítás*, livrare,
  kargo*, dostav*, poštnin*, piegād*, pristatym*, доставк*, μεταφορικά, ongkir, vận chuyển, ค่าจัดส่ง, משלוח, 运费, 運費, 免運,
  送料, 배송비, شحن, توصيل`;

export const FREE_WORDS = `free, gr[aá]tis, gratuit*, kostenlos*, zdarma, zadarmo, za.darmo, darmow*, bezpłatn[yae],
  ingyenes, ilmainen, ücretsiz, бесплатн*, безкоштовно, безплатно, besplatno, δωρεάν, مجانا, مجاني, رایگان, חינם, miễn.phí`;
