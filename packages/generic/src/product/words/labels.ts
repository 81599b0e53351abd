// What shops call a product's identifiers and properties. See core's `anyOf` for the notation.
import { anyOf, labelOf, wholeWords } from '@crawlee-poet/core';

const NUMBER = '(?:no|nr|n[°ºo]|number|num|#|code|id|ref|reference)';

const SKU_WORDS = `sku, asin, plu, (?:product|item|store|our) sku, sku ${NUMBER},
  (?:item|product|article|art|stock|catalog(?:ue)?|cat|order|style|web|listing)[. -]?\\s?${NUMBER}, item(?= ?[:#]),
  style(?= ?#), (?:artikel|art|bestell|produkt|vare|varu|katalog)[. -]?[ -]?(?:nummer|nr|code|kod|id),
  réf(?:érence)?(?: produit| article| interne)?, code (?:produit|article), ugs,
  n(?:uméro|°) d(?:e l)?['’](?:article|objet), refer[eê]ncia(?: d[eo]l?)?(?: produc?to)?,
  c[óo]d(?:igo)?\\.?(?: d[eo]l?)? (?:produc?to|art[íi]culo|artigo|referencia|item|interno),
  n(?:úmero|[.º°]+) de art[íi]culo, cod(?:ice)?\\.? (?:prodotto|articolo|art), riferimento, productnummer,
  tuote(?:numero|koodi|nro), tootekood, toote kood, (?:produkta|preces) kods, artikuls, (?:prekės|produkto) kodas,
  (?:kod|numer|nr|id) (?:produktu|towaru|katalogowy|artykułu), indeks, kód (?:produktu|zboží|tovaru),
  (?:katalogové|objednací) číslo, cikkszám, termékkód, cod (?:produs|articol), šifra(?: proizvoda| artikla| izdelka)?,
  (?:ürün|stok) kodu, κωδικός(?: προϊόντος)?, артикул(?: товара)?, арт, код (?:товар[ау]|продукта|на продукта),
  каталожен номер, kode produk, mã (?:sản phẩm|sp|hàng), รหัสสินค้า, 商品(?:编号|編號|货号|貨號|番号|コード), 货号, 貨號, 品番, 상품(?:코드|번호),
  رمز المنتج, رقم المنتج, كود المنتج, کد کالا, کد محصول, מק["״]?ט,
  (?:prod|internet|inventory|merchant|shop)\\.? ?${NUMBER}, quick ?(?:code|find), artnr, artikelnr, best\\.?[ -]?nr,
  art\\.? ?n[°ºo], n[°º] (?:de )?(?:art|réf|ref|produit)*, code (?:art|réf)*, réf\\.? (?:article|produit|interne),
  ref\\.? (?:interna|produc?to|art[íi]culo), c[óo]d(?:igo)?\\.? (?:sku|ref), clave(?: de producto)?,
  num(?:ero)?\\.? (?:di )?articolo, n\\.? articolo, rif, artikelnummer*, nr\\.? (?:kat|art)*, kod (?:artykułu|art),
  indeks katalogowy, (?:kat|obj)\\.? č(?:íslo)?, číslo (?:produktu|zboží|výrobku|položky),
  (?:objednávacie|katalógové) číslo, objednací kód, termék ?(?:azonosító|szám), kataloški broj, kat\\.? (?:br|št),
  (?:koda|številka) (?:izdelka|artikla), ürün (?:no|numarası), κωδ(?:ικός)?\\.? (?:προϊόντος|είδους|καταστήματος),
  (?:арт|кат)\\.? (?:№|номер), номер товара, продуктов код, vörunúmer, kode barang, mã số, รหัส,
  商品(?:番号|管理番号|代码|代碼|编码|編碼), (?:产品|產品)(?:编号|編號), 品號, 注文(?:番号|コード), 상품 (?:코드|번호), 품번, 자체상품코드, شناسه محصول, رقم الصنف,
  מספר (?:קטלוגי|פריט), קוד (?:מוצר|פריט)`;

export const SKU_LABEL: RegExp = labelOf(SKU_WORDS);

/** A clause of running text that starts with such a label. The group is the code. */
export const SKU_IN_TEXT: RegExp = new RegExp(
  String.raw`(?:^|[.,;|(/–【-] ?)(?:${anyOf(SKU_WORDS)}|ref)[ .:#№】]{1,4}([a-z]{0,6}[-_.]?\d[\w./-]*)`,
  'i',
);

/** Also used for coupons, makers' codes and much else, so they count only close to the title. */
export const LOOSE_SKU_LABEL: RegExp =
  labelOf(`ref, (?:internal )?reference, code, id, c[óo]d, c[óo]digo, codice, kod, kód, kods, kood, kodas,
  symbol, код, κωδ, art, artikel, article, articolo, artículo, réf\\.? ?n[°º], ref\\.? ?(?:no|nr|#), koodi, šifra, mã, 编号, 編號`);

/** Makers' names for a product, which shops with no code of their own sell it under. */
export const MODEL_LABEL: RegExp = labelOf(
  `(?:model|part|p/n)(?: ?${NUMBER})?, modell(?:nummer)?, modèle, modelo, modello, модель, μοντέλο, 型番, 型号, 型號, 모델명?`,
);

/** An unlisted label still names a code if it contains one of these words and none from the next list. */
export const CODE_WORD: RegExp = wholeWords(
  'sku, c[oó]d(?:e|igo|ice)?, k[oó]d[aeisu]?, код, артикул, κωδικός, ref, réf, artikel*',
);
export const OTHER_CODE_WORD: RegExp =
  wholeWords(`promo*, coupon, cupo[mn], cupón, kupon*, voucher, discount, rabat*, use, usa, with, avec, con, com, mit, zip,
  post*, pin, area, colou?r*, couleur, cor, farb*, цвет*, hs, hsn, tari*, customs, taric, тн, bar*, ean, gtin, upc,
  isbn, qr, tax, fiscal*, security, manuf*, mfr, mfg, vendor, supplier, herstell*, fabri*, fourniss*, produc[et]nt*,
  produttore, výrobc*, производ*, oem?, original*, size, tel*, phone, fax, whatsapp, call, hotline, тел*, views?, sold,
  orders?, reviews?, ratings?, likes?, points?, mileage, просмотр*`);

export const MPN_LABEL: RegExp =
  labelOf(`mpn, (?:manufacturer|mfr|mfg)(?:.s)?\\.? ?(?:part)? ?${NUMBER}, part ?${NUMBER}, model ?${NUMBER},
  hersteller-?(?:artikel)?(?:nummer|nr), han, réf(?:érence)?\\.? (?:fabricant|constructeur), numéro de pièce fabricant,
  (?:referencia|código) d[eo]l? fabricante, codice produttore, kod producenta, код производителя, 型番, 型号, 型號`);

export const GTIN_LABEL: RegExp =
  labelOf(`(?:ean|gtin|isbn|upc|jan)[ -]?(?:8|10|12|13|14)?(?:[ -]?code)?, (?:code|kod|código) ean, barcode,
  code-barres?, código de barras, штрих-?код, barkod, janコード`);

export const BRAND_LABEL: RegExp =
  labelOf(`brand(?: name|s)?, manufacturer, vendor, maker, (?:manufactured|made|produced) by, hergestellt von,
  fabriqué par, fabricado por, prodotto da, marke, hersteller, marque, fabricant, marca, fabricante,
  produttore, merk, varumärke, mærke, merke, tuotemerkki, kaubamärk, bränd, zīmols, ražotājs, gamintojas, marka, producent,
  značka, výrobce, márka, gyártó, producător, proizvođač, μάρκα, бренд, производитель, марка, виробник, merek, thương hiệu,
  品牌, ブランド, メーカー, 브랜드, الماركة, العلامة التجارية, מותג`);

export const COLOR_LABEL: RegExp =
  labelOf(`colou?r, farbe, couleur, coloris, cor, colore, kleur, färg, farve, farge, väri, värv, krāsa,
  spalva, kolor, barva, farba, szín, culoare, boja, renk, χρώμα, цвет, колір, цвят, warna, màu sắc, 颜色, 顏色, カラー, 색상, اللون, צבע`);

export const SIZE_LABEL: RegExp =
  labelOf(`size, größe, taille, talla, tamaño, tamanho, taglia, maat, storlek, størrelse, koko, suurus,
  izmērs, dydis, rozmiar, velikost, veľkosť, méret, mărime, veličina, beden, μέγεθος, размер, розмір, ukuran, 尺寸, 尺码, サイズ,
  사이즈, المقاس, מידה`);

export const STYLE_LABEL: RegExp = labelOf('style, pattern, stil, muster, motif, estilo, stile, stijl, styl, стиль');

export const DESCRIPTION_LABEL: RegExp =
  labelOf(`(?:product |item )?description, (?:full|long) description, about (?:this|the) (?:item|product),
  (?:produkt|artikel)?beschreibung, description du produit, descripción(?: del producto)?, descrição(?: do produto)?, descrizione,
  (?:product)?(?:om|be)schrijving, (?:produkt)?beskrivning, beskrivelse, (?:tuote)?kuvaus, kirjeldus, apraksts, aprašymas,
  opis(?: produktu)?, popis(?: produktu)?, leírás, descriere, (?:ürün )?açıklama*, περιγραφή, описание(?: товара)?, опис, deskripsi, mô tả,
  商品(?:描述|介绍|介紹|説明), 상품 ?설명, الوصف, תיאור`);

/** These head a description in some shops, and a table of specifications in others. */
export const DETAILS_LABEL: RegExp =
  labelOf(`(?:product |item )?(?:details|info(?:rmation)?|overview), more info, produkt(?:details|info*), en savoir plus,
  détails(?: du produit)?, detalles(?: del producto)?, más información, detalhes, dettagli, productinformatie, więcej informacji`);
