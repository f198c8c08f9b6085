import type { Post } from "./careers.ts";
import type { Person } from "./names.ts";
import { pick, type Random } from "./random.ts";

export type Language = "en" | "fr";

/** Each `{slot}` is filled in; `[a|b]` is one or the other. */
interface Phrases {
  title: string[];
  introduction: string[];
  /** With no first name, or no name at all. */
  allusion: string[];
  former: string[];
  succession: string[];
  followUp: string[];
  filler: string[];
  /** What somebody is said to do. */
  deed: string[];
  topic: string[];
}

const PHRASES: Record<Language, Phrases> = {
  en: {
    title: ["Talks on {topic} resume", "New figures on {topic}", "Doubts grow over {topic}"],
    introduction: ["{name}, the {post}, {deed}.", "The {post}, {name}, {deed}.", "{name}, {post}, {deed}."],
    allusion: ["{Mr} {surname} {deed}.", "{Mr} {surname}, the {post}, {deed}.", "The {post} {deed}."],
    former: ["{name}, a former {post}, {deed}.", "The former {post}, {name}, {deed}."],
    succession: ["{name} was appointed {post} on Monday. {Mr} {surname} succeeds {predecessor}."],
    followUp: ["{Mr} {surname} {deed}.", "{surname} {deed}.", "Later, {Mr} {surname} {deed}."],
    filler: [
      "Spending on {topic} [rose|fell] by {number} percent in the [first|second|last] quarter, according to figures published on [Monday|Tuesday|Friday].",
      "The [plan|report|agreement] on {topic}, which took {number} weeks to draw up, [is expected to|may yet|will not] change the outlook for {topic}.",
      "Markets [were quiet|closed higher|barely moved] after the news, and the debate on {topic} is due to go on for another {number} days.",
      "About {number} million dollars have been set aside for {topic}, [well above|a little under|twice] the sum that was spent on {topic} a year earlier.",
    ],
    deed: ["spoke about {topic}", "said {topic} would come first", "declined to discuss {topic}", "defended the plan"],
    topic: (
      "exports,wages,housing,grain,shipping,pensions,tariffs,railways,schools,oil,credit,steel,tourism,hospitals," +
      "fisheries,taxes,research,coffee,airports,insurance,mining,textiles,roads,electricity"
    ).split(","),
  },
  fr: {
    title: ["Reprise des discussions sur {topic}", "De nouveaux chiffres sur {topic}", "Des doutes sur {topic}"],
    introduction: ["{name}, {post}, {deed}.", "{The}{post}, {name}, {deed}."],
    allusion: ["{Mr} {surname} {deed}.", "{Mr} {surname}, {post}, {deed}.", "{The}{post} {deed}."],
    former: ["{name}, ancien{ne} {post}, {deed}.", "L'ancien{ne} {post}, {name}, {deed}."],
    succession: ["{name} a été nommé{e} {post} lundi. {Mr} {surname} succède à {predecessor}."],
    followUp: ["{Mr} {surname} {deed}.", "Plus tard, {Mr} {surname} {deed}."],
    filler: [
      "Les dépenses pour {topic} ont [augmenté|baissé] de {number} % au [premier|deuxième|dernier] trimestre, selon des chiffres publiés [lundi|mardi|vendredi].",
      "Le [plan|rapport|projet] sur {topic}, rédigé en {number} semaines, [devrait|pourrait|ne va pas] changer les perspectives pour {topic}.",
      "Les marchés [sont restés calmes|ont fini en hausse|ont peu varié] après cette annonce, et le débat sur {topic} doit durer encore {number} jours.",
      "Environ {number} millions d'euros sont prévus pour {topic}, [bien plus que|un peu moins que|deux fois] la somme dépensée pour {topic} un an plus tôt.",
    ],
    deed: ["a évoqué {topic}", "veut réformer {topic}", "a refusé de commenter {topic}", "a défendu le projet"],
    topic: (
      "les exportations,les salaires,le logement,les céréales,les retraites,les douanes,le rail,les écoles,le pétrole," +
      "le crédit,l'acier,le tourisme,les hôpitaux,la pêche,les impôts,la recherche,les routes,l'électricité"
    ).split(","),
  },
};

export interface Subject {
  person: Person;
  post: Post;
  predecessor: Person;
}

const fullName = ({ given, surname }: Person): string => `${given} ${surname}`;

function slotsOf(language: Language, { person, post, predecessor }: Subject): Record<string, string> {
  const { feminine, surname } = person;
  const wording = language === "en" ? post.en : feminine ? post.frFeminine : post.fr;
  return {
    name: fullName(person),
    surname,
    predecessor: fullName(predecessor),
    post: wording,
    Mr: (language === "en" ? ["Mr", "Ms"] : ["M.", "Mme"])[Number(feminine)],
    The: /^[aeiou]/.test(wording) ? "L'" : feminine ? "La " : "Le ",
    e: feminine ? "e" : "",
    ne: feminine ? "ne" : "",
  };
}

export function sentence(random: Random, language: Language, kind: keyof Phrases, subject?: Subject): string {
  const slots = subject && slotsOf(language, subject);
  return pick(random, PHRASES[language][kind]).replace(/\{(\w+)\}|\[(.*?)\]/g, (_, slot?: string, choice?: string) => {
    if (choice !== undefined) return pick(random, choice.split("|"));
    if (slot === "number") return String(2 + Math.floor(98 * random()));
    return slot === "deed" || slot === "topic" ? sentence(random, language, slot) : (slots?.[slot as string] ?? "");
  });
}
