import { wholeWords } from '@crawlee-poet/core';

// Each list serves both for the text of a link and for a segment of its path, and must match that as a whole.

const SERVICE_PAGES = {
  cart: `(?:my_|view_|shopping_|add_to_)?(?:cart|basket) (?:my_|shopping_|add_to_)bag check_out wish_lists? favou?rites
    compare product_compare warenkorb kasse merkzettel wunschliste (?:mon_)?panier commande carrito cesta carrinho
    carrello winkelwagen winkelmand(?:je)? koszyk ko[sš][ií]k kos[aá]r varukorg(?:en)? kassa handlekurv kurv ostoskori
    sepet(?:im)? корзина korzina кошик カート 购物车 장바구니`,
  account: `(?:my_|your_|create_(?:an_)?)?account customer log_(?:in|out|on|off) sign_(?:in|out|up) register
    registration auth authentication (?:forgot_|lost_|reset_)?password (?:my_|track_)?orders? order_(?:status|tracking|history)
    (?:mein_|moje_)?konto anmelden abmelden registrieren (?:mon_)?compte connexion se_connecter (?:mi_)?cuenta
    iniciar_sesi[oó]n registro (?:minha_)?conta entrar cadastro accedi registrati inloggen (?:za)?loguj(?:_si[eę])?
    logowanie rejestracja logga_in giri[sş] hesab[iı]m войти вход регистрация личный_кабинет ログイン マイページ 登录 注册 로그인`,
  legal: `terms(?:_(?:of|and|&)?_(?:use|service|sales?|conditions))? tos conditions privacy(?:_(?:notice|statement))?
    (?:(?:privacy|cookies?|refund|returns?|shipping)_)?polic(?:y|ies) cookie_settings legal(?:_notices?)? imprint
    disclaimer accessibility gdpr agb impressum datenschutz* widerruf* mentions_l[eé]gales cg[uv]
    conditions_g[eé]n[eé]rales.* (?:politique_de_)?confidentialit[eé] aviso_legal pol[ií]tica_de_.* privacidade?
    t[eé]rminos.* termos(?:_.*)? termini_e_condizioni note_legali (?:algemene_)?voorwaarden privacybeleid regulamin
    polityka_prywatno[sś]ci obchodn[ií]_podm[ií]nky (?:k[oö]p)?villkor политика_конфиденциальности оферта 利用規約
    プライバシーポリシー 隐私政策 이용약관`,
  help: `about(?:_us|_me)? contacts?(?:_us)? help faqs? support customer_(?:service|care) shipping(?:_(?:info*|costs?))?
    delivery(?:_info*)? (?:(?:shipping|delivery)_(?:and|&)?_)?returns payments? careers jobs site_map
    store_(?:locator|finder) newsletters? (?:un)?subscribe advertise(?:_with_us)? kontakty? (?:ü|ue?)ber_uns hilfe
    versand(?:kosten)? zahlung(?:sarten)? [aà]_propos (?:nous_)?contacte[rz](?:_nous)? livraison aide contacto contato
    qui[eé]nes_somos sobre_n[oó]s(?:otros)? ayuda env[ií]os chi_siamo contatti spedizioni over_ons klantenservice o_nas
    dostawa om_oss контакты доставка оплата о_нас о_компании お問い合わせ 会社概要 联系我们 关于我们`,
  machinery: 'wp_admin wp_login wp_json xmlrpc cdn_cgi sendfriend',
};

export const SERVICE: RegExp = wholeWords(Object.values(SERVICE_PAGES).join(' '));

export const ACCOUNT: RegExp = wholeWords(`${SERVICE_PAGES.account} ${SERVICE_PAGES.legal} ${SERVICE_PAGES.machinery}`);

export const SEARCH: RegExp = wholeWords(`search* catalogsearch suchen? recherche[r]? buscar? buscador b[uú]squeda
  pesquisar? cerca ricerca zoek(?:en)? (?:wy)?szukaj hledat s[oöø][kg] haku arama поиск найти пошук 検索 搜索 검색`);

/** The parts of a shop's site that sell nothing. */
export const EDITORIAL: RegExp = wholeWords(
  'blogs? news press magazine? forums? ratgeber actualit[eé]s noticias nieuws aktualno[sś]ci блог новости статьи',
);

export const NEXT: RegExp =
  wholeWords(`(?:go_to_)?(?:the_)?next(?:_page|_\\d+)? page_next older(?:_(?:posts|entries|articles|stories))?
  weiter vor vorwärts nächste(?:_seite)? ältere_beiträge (?:page_)?suivante? (?:p[aá]gina_)?siguiente
  pr[oó]xim[ao](?:_p[aá]gina)? seguinte (?:pagina_)?successiv[ao] avanti volgende(?:_pagina)? następn[ay](?:_strona)?
  dalej další ďalšia következő următoarea înainte nästa(?:_sida)? neste næste seuraava sonraki(?:_sayfa)? ileri
  επόμεν[ηο] далее дальше впер[её]д следующая(?:_страница)? далі наступна التالي הבא بعدی अगला ถัดไป berikutnya
  selanjutnya tiếp(?:_theo)? trang_sau 次へ 次のページへ? 下一页 下一頁 下页 다음(?:_페이지)?`);

export const LOAD_MORE: RegExp =
  wholeWords(`(?:load|show|view|see)_more(?:_(?:products|items|results|posts|articles|stories))?
  mehr_(?:laden|anzeigen) (?:voir|charger|afficher)_plus (?:ver|cargar|mostrar|carregar)_m(?:[aá]s|ais)
  (?:carica|mostra)_altr[io] meer_laden toon_meer pokaż_więcej visa_fler показать_ещ[её] もっと見る 加载更多 더_보기`);

export const PREVIOUS: RegExp =
  wholeWords(`prev(?:ious)?(?:_page)? newer(?:_posts)? back first last zurück vorherige(?:_seite)?
  (?:page_)?précédente? anterior precedente vorige poprzednia föregående назад предыдущая 前へ 上一页 이전`);

/** Path segments under which shop platforms keep products. */
export const PRODUCT_SEGMENT: RegExp =
  wholeWords(`products? product_(?:page|details?|info) p dp ip itm items? pd pdp goods
  produkte?y? produits? productos? produtos? prodott[oi] producten artikel tovar [uü]r[uü]n tuote товар`);

export const CATEGORY_SEGMENT: RegExp =
  wholeWords(`(?:product_)?categor(?:y|ies|ie|ia|ias|ía) (?:produkt_)?kategor(?:ie|ia|i|ien)
  c cat collections? departments? sections? topics? rubriques? rubrik secci[oó]n`);

export const CATEGORY_PARAMETER: RegExp = wholeWords(
  'c cat c_path path cid cgid (?:id_|product_|sub_)?cat(?:egory)?(?:_id)?',
);

export const PAGE_PARAMETER: RegExp = wholeWords(
  'p pg paged? page_(?:n|no|nr|num|number|index) (?:current|product)_page pagen_\\d seite pagina strona sayfa sida',
);

export const OFFSET_PARAMETER: RegExp = wholeWords('start offset from skip limitstart');

/** Parameters that show the same listing in another order, size, currency or selection. */
export const VIEW_PARAMETER: RegExp =
  wholeWords(`sort.* (?:disp(?:lay)?_)?order(?:_by|_way)? dir direction product_list_.* limit (?:results_)?per_page
  page_size sz srule view_(?:mode|as) mode display layout(?:_type)? currency .*filter.* facets?.* pref[nv]\\d refine.* (?:min|max)_price
  price.* pmin pmax colou?r size (?:in_)?stock availability rating`);

export const TRACKING_PARAMETER: RegExp =
  /^(?:utm_.*|gclid|fbclid|msclkid|srsltid|mc_[ce]id|_(?:pos|sid|ss|psq|fid)|pr_(?:prod_strat|rec_id|rec_pid|ref_pid|seq))$/i;

/** The word ahead of a page's number in a link. */
export const PAGE: RegExp = wholeWords(`p pg page seite p[aá]gina strona str[aá]n(?:k?a|ica) sayfa sida side sivu oldal
  halaman trang страница сторінка σελίδα صفحة صفحه עמוד ページ 페이지`);
