package io.congruence.formats.members;

import io.congruence.engine.study.Status;
import io.congruence.formats.tabular.NumberColumn.Kind;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The columns of a member file that the product uses, with their headers in English, French and German.
 *
 * <p>Each has two patterns for a header's stem (see {@link Heading}): one for clear headers, such as "date of birth",
 * and one for vague ones, such as "born". A vague header is used only if no column has a clear one.
 */
public enum Column {
    ID(
            "id|(member|employee|emp|participant|person)(id|no|nr|number)|matricule|identifiant|(no|numero)(participant|employe|assure|membre|matricule)|(personal|versicherten|mitglieder|mitglieds)(nr|nummer)",
            "no|n|nr|numero|nummer"),
    STATUS(
            "status|statut|(member|participant|plan|versicherten)status|statut(participant|assure|membre)",
            "etat|membertype"),
    SEX("sex|gender|sexe|geschlecht", "genre"),
    BIRTH_DATE(
            "birth(date|day)|datebirth|dob|(date)?naissance|datenaiss|ddn|geb(urts)?(datum|dat)|geburtstag",
            "born|birth|nee?le|geboren|" + Heading.BIRTH_YEAR),
    AGE("age|alter|attainedage|ageatteint", "currentage|age(band|group|range)|groupeage|altersgruppe"),
    SERVICE(
            "(years|yrs)(credited)?service|(credited|pensionable)service|service(years|yrs)|yos|annees?(service|participation|creditees|assurance)(creditees)?|servicecredite|anciennete|(dienst|beitrags|versicherungs)jahre",
            "service|service(band|group|range)"),
    HIRE_DATE(
            "(hire|entry)date|date(hire|entry|joined|embauche|entree|adhesion|affiliation)|doh|eintritt(sdatum)?",
            "hired|embauche|entree"),
    SALARY(
            "(base|gross|current)?(salary|pay|earnings|compensation)|(salaire|remuneration|traitement)(brut|brute|base|avs)?|(brutto|ahv)?(lohn|gehalt|salar)",
            "(average|avg|mean)(salary|pay|earnings|compensation)|salairemoyen|durchschnittslohn"),
    PENSION(
            "pension(amount)?|benefit(amount)?|(montant)?(rente|pension)|renten?(betrag)?",
            "annuity|prestation|altersrente|(average|avg|mean)(pension|benefit)|rentemoyenne|durchschnittsrente"),
    COUNT(
            "count|headcount|nombre|effectif|anzahl|(number|no)(members|people|lives)|nombre(participants|personnes|assures)|anzahl(personen|versicherte)",
            ""),
    GROUP("group|groupe|gruppe", ""),
    ACCRUED_PENSION("accrued(pension|benefit)|rente(acquise|accumulee|creditee)|erworbenerente", ""),
    ACCOUNT("account(balance)?|cashbalance|avoir(vieillesse)?|capitalepargne|(alters|spar)(guthaben|kapital)", ""),
    SPOUSE_BIRTH_DATE(
            "spouses?(birthdate|datebirth|dob)|(date)?naissanceconjointe?|geburtsdatum(ehegatten?|(ehe)?partners?)",
            ""),
    SPOUSE_AGE("spouses?age|ageconjointe?|alter(ehegatten?|(ehe)?partners?)", ""),
    SURVIVOR_SHARE("survivors?(share|percent|percentage)|(taux)?(reversion|reversibilite)|anwartschaft", ""),
    GUARANTEE_YEARS("guaranteed?years|anneesgarant(ie|ies)|garantiejahre", "");

    final Pattern clear;
    final Pattern vague;

    Column(String clear, String vague) {
        this.clear = Pattern.compile(clear);
        this.vague = Pattern.compile(vague.isEmpty() ? "(?!)" : vague);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the column holds an amount per period, which a file may give monthly or yearly. */
    public boolean isPeriodic() {
        return this == SALARY || this == PENSION || this == ACCRUED_PENSION;
    }

    public boolean isDate() {
        return this == BIRTH_DATE || this == HIRE_DATE || this == SPOUSE_BIRTH_DATE;
    }

    boolean appliesTo(Status status) {
        return switch (this) {
            case SERVICE, HIRE_DATE, SALARY, ACCRUED_PENSION, ACCOUNT -> status == Status.ACTIVE;
            case PENSION -> status != Status.ACTIVE;
            case SPOUSE_BIRTH_DATE, SPOUSE_AGE, SURVIVOR_SHARE -> status == Status.RETIRED || status == Status.DISABLED;
            case GUARANTEE_YEARS -> status == Status.RETIRED;
            default -> true;
        };
    }

    /** Whether the column is one that only some plans need: those from {@link #GROUP} on. */
    boolean isDetail() {
        return compareTo(GROUP) >= 0;
    }

    /** The kind of number that the column holds; empty for text and dates. */
    public Optional<Kind> numbers() {
        return switch (this) {
            case SALARY, PENSION, ACCRUED_PENSION, ACCOUNT -> Optional.of(Kind.AMOUNT);
            case AGE, SERVICE, SPOUSE_AGE, GUARANTEE_YEARS -> Optional.of(Kind.YEARS);
            case SURVIVOR_SHARE -> Optional.of(Kind.RATE);
            case COUNT -> Optional.of(Kind.COUNT);
            default -> Optional.empty();
        };
    }
}
