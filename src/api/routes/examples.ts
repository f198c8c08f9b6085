/** The tabs that GraphiQL opens on. They all have answers in the demo. */
export const EXAMPLES: string[] = [
  `# Ctrl-Enter runs a query. The tabs hold more,
# and the book on the left opens the reference.
query Career {
  whoIs(name: "Christine Lagarde") {
    name
    occupationHistory {
      occupation {
        label
        french: label(language: FR)
      }
      runsFrom
      runsUntil
      mentions(first: 1) {
        edges {
          node {
            sentence { text }
          }
        }
      }
    }
  }
}
`,
  `# A question in French finds English articles too.
query WhoOnThatDay {
  holdersOf(role: "Premier ministre britannique", on: "2008-10-01") {
    edges {
      node {
        person { name }
        predecessor { person { name } }
        successor { person { name } }
      }
    }
  }
}
`,
  `query Succession {
  successionOf(role: "French prime minister") {
    person { name }
    runsFrom
    runsUntil
    endReason
  }
}
`,
  `# A role finds its holders while they hold it,
# however the article refers to them.
query Mentions {
  mentions(about: "Chancellor of the Exchequer", first: 10) {
    totalCount
    edges {
      node {
        text
        person { name }
        link { reason confidence inferred }
        article { date title source }
      }
    }
    pageInfo { hasNextPage endCursor }
  }
}
`,
  `query Homonyms {
  whoIs(name: "Brown") {
    name
    occupationHistory {
      occupation { label }
    }
    referredToAs(first: 5) { text mentionCount }
  }
}
`,
  `query Meaning {
  occupation(phrase: "Home Secretary") {
    features
    hypernyms { label }
  }
  translateOccupation(phrase: "former German foreign minister", to: FR, gender: FEMININE) {
    text
  }
}
`,
];
