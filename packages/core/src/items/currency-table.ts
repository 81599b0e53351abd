/**
 * Each ISO 4217 code, then how else its currency is written. A spelling that several currencies list names none of them
 * for certain. Codes withdrawn in recent decades are here too, since old pages still show them.
 */
const TABLE = `
AED د.إ د.إ. درهم دراهم Dh Dhs Dhs. DH DHS dirham dirhams; AFN ؋ Af Afs افغانی; ALL L Lek Lekë Leke lek lekë leke
AMD ֏ դր դր. դրամ драм; ANG ƒ NAƒ NAf NAf.; AOA Kz; ARS $ AR$ ARS$ peso pesos; AUD $ A$ AU$ dollar dollars
AWG ƒ Afl Afl.; AZN ₼ ман ман. манат manat; BAM KM КМ; BBD $ Bds$ BDS$ BB$; BDT ৳ ৲ Tk Tk. TK টাকা taka
BGN лв лв. лева lv lv. leva; BHD BD د.ب د.ب. .د.ب دينار; BIF FBu Fbu; BMD $ BD$ BM$; BND $ B$ BN$; BOB Bs Bs. $b
BRL R$ reais; BSD $ B$ BS$; BTN Nu Nu.; BWP P pula; BYN Br бел.руб. бел.руб руб руб. р. р; BZD $ BZ$
CAD $ C$ CA$ CAN$ Can$ CDN$ $CA $CAN dollar dollars; CDF FC; CHF Fr Fr. fr. SFr SFr. sFr. Sfr. ₣ Franken francs
CLP $ CL$ CLP$ peso pesos; CNY ¥ ￥ CN¥ 元 圆 块 人民币 RMB yuan; COP $ CO$ COL$ COP$ peso pesos; CRC ₡ colones
CUC $ CUC$; CUP $ $MN ₱; CVE $ CV$ Esc; CZK Kč kč KČ Kc korun; DJF Fdj; DKK kr kr. Kr Kr. KR Dkr dkr kroner
DOP $ RD$; DZD DA دج د.ج د.ج. دينار; EGP E£ £E LE L.E L.E. ج.م ج.م. جنيه; ERN Nfk; ETB Br Birr birr ብር
EUR € euro Euro Eur евро євро ευρώ eiro eurot eurų evra يورو יורו 欧元 歐元 ユーロ 유로; FJD $ FJ$; FKP FK£
GBP £ ￡ UK£ GB£; GEL ₾ ლ ლარი lari лари; GHS ₵ GH₵ GH¢ GHC GHc cedis; GIP; GMD D dalasi; GNF FG GFr; GTQ Q quetzales
GYD $ G$ GY$; HKD $ HK$ 元 港元 港幣 港币; HNL L Lps Lps. lempiras; HRK kn Kn kuna; HTG G gourdes
HUF Ft FT forint; IDR Rp RP rupiah; ILS ₪ NIS ש"ח ש״ח שח שקל שקלים; INR ₹ ₨ Rs RS रु रु. रू रुपये ரூ ૱ ௹ rupees
IQD ع.د د.ع د.ع. دينار; IRR ﷼ ریال ريال; ISK kr kr. Kr Kr. Ikr krónur; JMD $ J$ JA$; JOD JD د.ا د.ا. د.أ د.أ. دينار
JPY ¥ ￥ JP¥ 円 yen Yen; KES KSh Ksh KSH Kshs KShs Sh; KGS ⃀ сом som; KHR ៛ riel; KMF CF FC; KPW ₩
KRW ₩ ￦ 원 won; KWD KD K.D. د.ك د.ك. دينار; KYD $ CI$; KZT ₸ тг тг. тңг тңг. тнг тенге теңге tenge; LAK ₭ ກີບ kip
LBP L£ LB£ LL L.L. ل.ل ل.ل. ليرة; LKR ₨ Rs RS SLRs රු ரூ rupees; LRD $ L$ LD$; LSL L maloti; LYD LD د.ل د.ل. ل.د دينار
MAD DH Dh Dhs DHS dh dhs د.م د.م. درهم دراهم dirham dirhams; MDL L lei Lei LEI лей леев; MGA Ar ariary
MKD ден ден. денари den den.; MMK K Ks ကျပ် kyat; MNT ₮ төг төгрөг; MOP $ MOP$; MRU UM أ.م.; MUR ₨ Rs; MVR Rf Rf. MRf ރ ރ.
MWK K MK; MXN $ MX$ Mex$ MEX$ MXN$ peso pesos; MYR RM ringgit; MZN MT MTn; NAD $ N$; NGN ₦ N naira Naira
NIO C$ córdobas; NOK kr kr. Kr Kr. KR Nkr nkr kroner; NPR ₨ Rs RS NRs NRs. रु रु. रू नेरू rupees; NZD $ NZ$ dollar dollars
OMR ﷼ RO R.O. ر.ع ر.ع. ريال; PAB B/. B/; PEN S/ S/. soles; PGK K kina; PHP ₱ P Php PhP peso pesos
PKR ₨ Rs RS روپے rupees; PLN zł Zł ZŁ zl złotych złote; PYG ₲ Gs Gs. guaraníes; QAR ﷼ QR ر.ق ر.ق. ريال
RON L lei Lei LEI leu; RSD дин дин. Дин. динар динара din din. Din Din. dinara Dinara
RUB ₽ руб руб. Руб Руб. РУБ РУБ. р. р Р RUR; RWF R₣ FRw Frw RF; SAR ⃁ ﷼ SR ر.س ر.س. ريال; SBD $ SI$; SCR ₨ SR SRe
SDG ج.س ج.س. جنيه; SEK kr kr. Kr Kr. KR Skr skr kronor :-; SGD $ S$ SG$ dollar dollars; SHP; SLE Le
SOS Sh Ssh Sh.So.; SRD $ Sr$; SSP SS£; STN Db; SVC; SYP £S S£ SY£ ل.س ل.س. ليرة; SZL E emalangeni; THB ฿ บาท บ. baht Baht
TJS SM сом смн сомони сомонӣ somoni; TMT манат manat; TND DT dt د.ت د.ت. دينار; TOP $ T$; TRY ₺ TL tl Tl YTL lira; TTD $ TT$
TWD $ NT$ NT NTD 元 新台幣; TZS TSh Tsh TSH Sh; UAH ₴ грн грн. Грн Грн. ГРН гривень гривен гривні гривны hrn
UGX USh Ush Sh; USD $ US$ U$S U$D U$ $US dollar dollars Dollar dólares долл. долларов دولار 美元 ドル 달러
UYU $ $U UY$ peso pesos; UZS сум сўм so'm soʻm som; VED; VES Bs Bs. Bs.S Bs.F Bs.F. BsF; VND ₫ đ Đ đồng VNĐ vnđ
VUV VT Vt; WST $ WS$; XAF CFA FCFA ₣ francs; XCD $ EC$; XCG Cg; XOF CFA FCFA ₣ francs; XPF CFP CFPF FCFP ₣ francs
YER ﷼ ر.ي ر.ي. ريال; ZAR R rand; ZMW K ZK; ZWG ZiG; ZWL $ Z$ ZW$
ATS öS; BEF; BYR; CYP; DEM DM; EEK; ESP ₧ Pts ptas; FIM; FRF ₣; GRD ₯; IEP IR£; ITL; LTL Lt; LUF; LVL Ls; MRO UM; MTL
NLG ƒ; PTE; SIT; SKK Sk; SLL Le; STD Db; VEF Bs Bs. Bs.F Bs.F. BsF; ZMK ZK; ZWD Z$`;

/** Money that has no ISO code: the toman of ten rials, cents, bitcoin, and signs that are out of use or name no currency. */
const WITHOUT_CODE = 'تومان تومن ¢ ￠ ₿ Ƀ BTC ₠ ₢ ₤ ₥ ₰ ₳ ₶ ₷ ₻ ℳ ¤';

/** Signs that several currencies share in print, but that mean one of them in nearly every shop. */
const USUAL: Record<string, string> = { '₩': 'KRW', '₱': 'PHP' };

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Letters that shops use in place of a sign, and that rank with signs. */
const LIKE_SIGNS = setOf(`EUR euro eur CHF DKK zł Zł Kč Rp lei руб руб. р. грн грн. лв лв. дин. динар Dinara тңг тңг.
  ман. դր դր. تومان درهم ريال جنيه`);

/** Also ordinary words, units or initials, so they are money only beside a number. Single letters are like this too. */
const ALSO_WORDS = setOf(`ALL AMD BAM BOB BSD COP CUP ESP GEL MAD MOP PEN SIT SOS STD TOP TRY Af Ar BD CF Cg DA DM DT Db
  FC FG FT Fr Fr. fr. JD KM КМ LD LE LL Le Ls Lt MK MT NT Nu Pts QR RF RO RS SM SR Sh Sk UM VT Vt den din dt kip kn rand
  soles som won сом Esc :-`);

/** Codes that shops also write in small letters. The others, such as `all` and `try`, would too often be words. */
const ALSO_LOWER_CASE =
  'AED AUD BGN BRL CAD CHF CZK DKK EUR GBP HUF INR JPY MXN NOK NZD PLN RON RSD RUB SEK UAH USD VND';

export interface Currency {
  /** As written. */
  raw: string;
  /** Every currency that is written so. */
  codes: string[];
  /** The code, if the spelling leaves no doubt. */
  code: string | null;
  isSign: boolean;
  isAlsoWord: boolean;
  /** One Latin capital, which beside a number is as often a model, a size or a unit. */
  isInitial: boolean;
}

function readTable(): Map<string, Currency> {
  const spellings = new Map<string, string[]>(WITHOUT_CODE.split(' ').map((raw) => [raw, []]));
  for (const row of TABLE.trim().split(/\n|; /)) {
    const names = row.split(' ');
    const code = names[0] as string;
    if (ALSO_LOWER_CASE.includes(code)) names.push(code.toLowerCase());
    if (names.includes('$')) names.push('＄', '﹩');
    for (const raw of names) spellings.set(raw, [...(spellings.get(raw) ?? []), code]);
  }
  return new Map([...spellings].map(([raw, codes]) => [raw, describe(raw, codes)]));
}

/** Withdrawn currencies. They do not make a sign that they share with their successor ambiguous. */
const REPLACED = setOf('MRO SLL STD VEF ZMK ZWD');

function describe(raw: string, codes: string[]): Currency {
  const current = codes.length > 1 ? codes.filter((code) => !REPLACED.has(code)) : codes;
  const isInitial = /^[A-Z]$/.test(raw);
  const isDoubtful = current.length !== 1 || isInitial;
  return {
    raw,
    codes,
    code: USUAL[raw] ?? (isDoubtful ? null : (current[0] as string)),
    isSign: /[\p{Sc}ƒ]/u.test(raw) || LIKE_SIGNS.has(raw),
    isAlsoWord: ALSO_WORDS.has(raw) || /^(?!ƒ)\p{L}$/u.test(raw),
    isInitial,
  };
}

let table: Map<string, Currency> | undefined;

/** Every known currency, by its spelling. */
export function currencies(): ReadonlyMap<string, Currency> {
  table ??= readTable();
  return table;
}

export function isCurrencyCode(code: unknown): boolean {
  return typeof code === 'string' && !!currencies().get(code)?.codes.includes(code);
}

/** The ISO 4217 code for a sign, abbreviation or code in any case, where it leaves no doubt. */
export function currencyCodeOf(raw: string): string | null {
  const name = raw.trim();
  const known = currencies().get(name) ?? currencies().get(name.toUpperCase());
  return (known ?? currencies().get(name.replace(/[ .]/g, '')))?.code ?? null;
}
