formats:
  depot-track:
    - {match: 'track (\d+)(\p{L})?', show: 'T$1$2'}
    - {match: '(?>LEE|LEEUW)(A.*)|\d++(0)', show: never}
    - {match: '(?:(\w)\1)++', show: $1}
    - {match: '.*', show: $0}
