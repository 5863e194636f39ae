#include "core/table/detail/glossary.h"

#include <QString>

#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <utility>
#include <vector>

namespace pricelot::detail {
namespace {

/// The English, and what stands for it. A word that is written with its accents here is English without them.
// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long entry runs over two lines.
constexpr auto glossary = std::to_array<std::string_view>({
    "item code: artikelnummer artikelnr artnr art_nr artikel_nr artikel_nummer produktnummer référence réf "
    "code_article code_produit codigo cod referencia clave",
    "product name: artikelname artikelbezeichnung produktname bezeichnung désignation libelle descripcion "
    "nom_du_produit nombre_del_producto nombre_del_articulo",
    "name: nom nombre",
    "description: beschreibung",
    "article: artikel articulo",
    "product: produkt produit producto",
    "barcode: strichcode code_barre code_barres code_a_barres codebarre codigo_de_barras codigo_barras",
    "category: kategorie warengruppe artikelgruppe categorie famille rayon categoria familia departamento",
    "supplier: lieferant hauptlieferant fournisseur proveedor",
    "supplier code: lieferantenartikelnummer bestellnummer_lieferant ref_fournisseur reference_fournisseur "
    "referencia_proveedor referencia_del_proveedor",
    "location: lagerort standort filiale emplacement entrepot magasin almacen ubicacion sucursal tienda",
    "variant: variante declinaison",
    "size: grosse taille talla",
    "colour: farbe couleur",
    "stock: bestand lagerbestand warenbestand istbestand auf_lager lagermenge inventario existencia existencias "
    "inv inventaire stock_physique",
    "minimum stock: mindestbestand meldebestand",
    "closing stock: endbestand schlussbestand",
    "available: verfugbar verfugbarer verfugbare disponible disponibles dispo",
    "reserved: reserviert reservierte réservé réservée réservés reservado reservada reservados comprometido "
    "apartado",
    "on order: bestellt offene_bestellungen im_zulauf zulauf en_commande en_cours_de_commande pedido_pendiente "
    "pendiente_de_recibir en_pedido en_transito",
    "purchase price: ek ekp ek_preis einkaufspreis einstandspreis",
    "selling price: vk vkp vk_preis verkaufspreis ladenpreis pvp",
    "price: preis prix precio",
    "unit price: einzelpreis stuckpreis",
    "cost: kosten cout costo coste",
    "unit cost: stuckkosten prix_de_revient",
    "order cost: bestellkosten frais_de_commande",
    "holding cost: lagerkosten cout_de_stockage cout_de_possession",
    "holding: almacenamiento almacenaje",
    "purchase: einkauf achat compra",
    "sale: verkauf vente venta",
    "sales: verkaufe ventes ventas",
    "units sold: absatz verkaufsmenge absatzmenge",
    "sold: verkauft verkaufte vendu vendue vendus vendues vendido vendida vendidos vendidas",
    "demand: nachfrage bedarf demande demanda",
    "usage: verbrauch consommation consumo",
    "weekly sales: wochenabsatz",
    "monthly sales: monatsabsatz",
    "annual demand: jahresbedarf jahresabsatz",
    "revenue: umsatz erlos chiffre_d_affaires ingresos",
    "amount: betrag montant importe",
    "quantity: menge anzahl quantite qte cantidad cant",
    "units: stuck stk unites unidades uds piezas pzas",
    "unit: unitaire unitario",
    "stock unit: mengeneinheit basiseinheit unite_de_mesure unidad_de_medida",
    "purchase unit: einkaufseinheit bestelleinheit unite_d_achat unidad_de_compra",
    "pack size: verpackungseinheit vpe ve gebinde gebindegrosse colisage conditionnement pcb",
    "pack: karton packung colis boite caja cajas paquete",
    "minimum order: mindestbestellmenge mindestabnahme mindestmenge",
    "order: bestellung commande pedido",
    "order days: bestelltage bestelltag jours_de_commande jour_de_commande dias_de_pedido dia_de_pedido",
    "minimum: minimo minima minimale",
    "maximum: maximo maxima maximale",
    "lead time: lieferzeit wiederbeschaffungszeit delai delai_de_livraison delai_livraison "
    "delai_d_approvisionnement plazo plazo_de_entrega plazo_entrega tiempo_de_entrega tiempo_entrega",
    "due date: liefertermin lieferdatum date_de_livraison date_prevue fecha_de_entrega fecha_entrega "
    "fecha_prevista",
    "shelf life: haltbarkeit duree_de_vie vida_util",
    "expiry: mhd mindesthaltbarkeitsdatum ablaufdatum dlc dluo peremption caducidad vencimiento",
    "service level: servicegrad taux_de_service nivel_de_servicio",
    "tax: mwst ust mehrwertsteuer steuer tva iva impuesto",
    "tax rate: steuersatz mwst_satz taux_de_tva taux_tva tipo_de_iva tipo_iva tasa_de_iva",
    "including tax: brutto ttc inkl_mwst inkl_ust con_iva iva_incluido",
    "excluding tax: netto ht hors_taxe hors_taxes zzgl_mwst ohne_mwst exkl_mwst sin_iva neto",
    "price including tax: bruttopreis",
    "price excluding tax: nettopreis",
    "currency: wahrung devise moneda",
    "exchange rate: wechselkurs taux_de_change tipo_de_cambio",
    "discontinued: ausgelaufen auslaufartikel archiviert inaktiv archivé inactif descatalogado descontinuado "
    "inactivo archivado",
    "active: aktiv actif activo",
    "status: statut estado",
    "date: datum fecha",
    "average: durchschnitt durchschnittlicher moyen moyenne promedio medio",
    "current: aktuell aktueller actuel actuelle",
    "daily: taglich quotidien quotidiennes diario diarias diaria",
    "weekly: wochentlich hebdomadaire hebdomadaires hebdo semanal semanales",
    "monthly: monatlich mensuel mensuelles mensual mensuales",
    "annual: jahrlich annuel annuelles annuelle anual anuales",
    "days: tagen werktage",
    "weeks: sem",
});
// NOLINTEND(bugprone-suspicious-missing-comma)

/// These count only beside a word of the glossary.
constexpr auto connectives =
    std::to_array<std::string_view>({"per: pro je par por", ": de del du des d la le l el en der im"});

constexpr auto monthNames = std::to_array<std::string_view>(
    {"january januar janner enero janvier", "february februar febrero fevrier", "march marz maerz mrz marzo mars",
     "april abril avril", "may mai mayo", "june juni junio juin", "july juli julio juillet", "august agosto aout",
     "september septiembre septembre", "october oktober octubre octobre", "november noviembre novembre",
     "december dezember diciembre decembre"});

constexpr auto weekdayNames = std::to_array<std::string_view>(
    {"mondays montags lunes lundi", "tuesdays dienstags martes mardi", "wednesdays weds mittwochs miercoles mercredi",
     "thursdays donnerstags jueves jeudi", "fridays freitags viernes vendredi",
     "saturdays samstags sonnabend sabados samedi", "sundays sonntags domingos dimanche"});

using Translations = std::map<QString, QString>;

Translations translationsIn(std::span<const std::string_view> entries) {
    Translations found;
    for (const std::string_view entry : entries) {
        const QStringList sides = QString::fromUtf8(entry).split(": ");
        for (const QString& word : sides.back().split(' ')) {
            found[word] = sides.front();
        }
    }
    return found;
}

QString withoutAccents(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded().replace(u'ß', "ss");
    return plain.removeIf([](QChar each) { return each.isMark(); });
}

const QString* englishFor(const QString& words) {
    static const Translations translations = translationsIn(glossary);
    const QString plain = withoutAccents(words);
    // Without its dots, ü is written ue.
    for (const QString& key :
         {words.toCaseFolded(), plain, QString(plain).replace("ue", "u").replace("oe", "o").replace("ae", "a")}) {
        if (const auto found = translations.find(key); found != translations.end()) {
            return &found->second;
        }
    }
    return nullptr;
}

struct Word {
    qsizetype start = 0;
    qsizetype end = 0;
};

std::vector<Word> wordsIn(const QString& text) {
    std::vector<Word> words;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i].isLetter() && (words.empty() || words.back().end < i)) {
            words.push_back({i, i + 1});
        } else if (text[i].isLetter()) {
            ++words.back().end;
        }
    }
    return words;
}

/// The only entry that has a name which starts so.
std::optional<std::size_t> entryStarting(std::string_view word, std::span<const std::string_view> entries) {
    std::optional<std::size_t> found;
    const std::string afterSpace = ' ' + std::string(word);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if ((entries[i].starts_with(word) || entries[i].find(afterSpace) != std::string_view::npos) &&
            std::exchange(found, i)) {
            return std::nullopt;
        }
    }
    return found;
}

} // namespace

std::string inEnglish(std::string_view header) {
    constexpr std::size_t longestHeader = 100;
    constexpr std::size_t longestPhrase = 4;
    static const Translations between = translationsIn(connectives);
    if (header.size() > longestHeader) {
        return std::string(header);
    }
    const QString text = QString::fromUtf8(header).normalized(QString::NormalizationForm_KC);
    const std::vector<Word> words = wordsIn(text);
    const auto phraseAt = [&](std::size_t first, std::size_t count) {
        QStringList parts;
        for (const Word& word : std::span(words).subspan(first, count)) {
            parts << text.mid(word.start, word.end - word.start);
        }
        return parts.join('_');
    };
    QString english;
    qsizetype copied = 0;
    bool isForeign = false;
    for (std::size_t i = 0; i < words.size();) {
        english += text.mid(copied, words[i].start - copied);
        std::size_t count = std::min(longestPhrase, words.size() - i);
        const QString* found = englishFor(phraseAt(i, count));
        while (found == nullptr && count > 1) {
            found = englishFor(phraseAt(i, --count));
        }
        if (found != nullptr) {
            english += *found;
            isForeign = true;
        } else {
            const auto connective = between.find(phraseAt(i, 1).toLower());
            english += connective != between.end() && i + 1 < words.size() ? connective->second : phraseAt(i, 1);
        }
        i += count;
        copied = words[i - 1].end;
    }
    return isForeign ? (english + text.mid(copied)).toStdString() : std::string(header);
}

std::string plainLetters(std::string_view text) { return withoutAccents(QString::fromUtf8(text)).toStdString(); }

std::optional<int> monthNamed(std::string_view word) {
    const std::optional<std::size_t> place = word.size() >= 3 ? entryStarting(word, monthNames) : std::nullopt;
    return place ? std::optional(static_cast<int>(*place) + 1) : std::nullopt;
}

std::optional<std::size_t> weekdayNamed(std::string_view word) {
    static constexpr auto twoLetters =
        std::to_array<std::string_view>({"mo", "tu di", "we mi", "th do", "fr", "sa", "su so"});
    return word.size() < 2 ? std::nullopt : entryStarting(word, word.size() == 2 ? twoLetters : weekdayNames);
}

} // namespace pricelot::detail
