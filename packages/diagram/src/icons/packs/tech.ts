// Written by scripts/pack-icons.js.
export default [
  {
    url: new URL('../../../icons/tech-0.bin', import.meta.url),
    contents:
      '100tb:1471 500px:1008 6px:682 active-campaign:646 activeloop:2007 admob:411 adobe:230 adobe-after-effects:1018 adobe-animate:802 adobe-dreamweaver:1424 adobe-illustrator:654 adobe-incopy:589 adobe-indesign:626 adobe-lightroom:515 adobe-photoshop:1110 adobe-premiere:1067 adobe-xd:959 adonisjs:462 adroll:900 adyen:468 aerogear:3612 aerospike:240 aha:1101 ai:1015 aider:1690 airbnb:1145 airbrake:1138 airbyte:891 airflow:850 airtable:509 aix:559 akamai:1169 akka:379 alfresco:1558 algolia:2456 alpinejs:217 altair:701 amazon-chime:829 amazon-connect:1558 amd:437 amex:1240 amex-digital:554 amp:553 ampersand:1446 amplication:259 amplitude:857 analog:2353 android:907 android-vertical:1511',
  },
  {
    url: new URL('../../../icons/tech-1.bin', import.meta.url),
    contents:
      'angellist:1475 angular:493 ansible:1276 ant-design:834 anthropic:247 antigravity:1781 apache:2628 apache-aurora:498 apache-camel:1023 apache-cloudstack:2642 apache-http:2628 apache-sedona:586 apache-software-foundation:1222 apache-spark:3159 apache-superset:563 api-ai:357 apiary:544 apidog:928 apify:358 apigee:1179 apitools:317 apollostack:462 apostrophe:951 appbase:632 appbaseio:601 appcelerator:515 appcenter:310 appcircle:506 appcode:701 appdynamics:351 appfog:610 apphub:551 appium:436 apple:489 apple-app-store:823 apple-pay:835 applitools:452 appmaker:1008 apportable:1272 appsignal:707 apptentive:1575 appveyor:450 appwrite:821 arangodb:2203 arc:1234 architect:559 archlinux:454 arduino:2131 argo:4674',
  },
  {
    url: new URL('../../../icons/tech-2.bin', import.meta.url),
    contents:
      'arm:654 armory:911 asana:318 asciidoctor:402 assembla:479 astro:748 astronomer:1321 async-api:672 atlassian:476 atom:2318 atomic:397 atomicojs:969 aurelia:1169 aurora:498 aurous:725 auth0:285 authy:641 autocode:6818 autoit:389 autoprefixer:278 ava:1669 awesome:984 aws:1767 axios:1142 azure:438 backbone:285 backerkit:434 baker-street:982 balena:878 bamboo:569 base:625 basecamp:1004 basekit:407 baseline:321 baseten:275 bash:976 batch:2875 bazel:332 beats:383 behance:2761 bem:454 bem-2:302 bigpanda:2970 bing:1857 biomejs:347 bitballoon:1877 bitbar:701',
  },
  {
    url: new URL('../../../icons/tech-3.bin', import.meta.url),
    contents:
      'bitbucket:494 bitcoin:691 bitnami:855 bitrise:956 blender:1093 blitzjs:305 blocs:431 blogger:1040 blossom:620 bluemix:793 blueprint:665 bluesky:433 bluetooth:353 bolt:360 booqable:1240 bootstrap:611 bosun:859 botanalytics:748 bourbon:1003 bower:1729 bowtie:240 box:575 brackets:770 brainjs:352 branch:1024 brandfolder:831 brave:1566 braze:573 broadcom:736 broccoli:1148 brotli:430 browserbase:266 browserify:3666 browserling:904 browserslist:1017 browserstack:550 browsersync:343 brunch:850 bubble:345 buck:408 buddy:699 buffer:913 bugherd:2577 bugsee:463 bugsnag:549 builder-io:454 buildkite:230 bulma:206 bun:1849 bunny-net:1662 c:761 c-plusplus:838 c-sharp:654 cachet:2258 caffe2:662 cakephp:349 calibre:288 campaignmonitor:282 campfire:1185',
  },
  {
    url: new URL('../../../icons/tech-4.bin', import.meta.url),
    contents:
      'canjs:2342 capacitorjs:366 capistrano:2230 carbide:428 cardano:1318 cartesia:464 cassandra:3259 celluloid:1137 centos:617 cerebras:842 certbot:2737 ceylon:2453 chai:962 changetip:1520 chargebee:2023 chartblocks:1437 chartjs:557 chef:1543 chevereto:4830 chroma:253 chromatic:674 chrome:528 chrome-web-store:893 cinder:1173 circleci:418 cirrus:1192 cirrus-ci:375 claude:1073 claude-code:274 clerk:531 clickdeploy:403 clickhouse:300 clickup:470 cline:489 clio-lang:705 clion:820 cljs:1283 clojure:1068 close:4096',
  },
  {
    url: new URL('../../../icons/tech-5.bin', import.meta.url),
    contents:
      'cloud9:2362 cloudacademy:1817 cloudant:474 cloudcraft:1031 cloudera:1650 cloudflare:679 cloudflare-workers:1145 cloudinary:741 cloudlinux:2497 clusterhq:1314 cobalt:1220 cockpit:350 cocoapods:409 coda:465 codacy:492 codebase:1984 codebeat:332 codecademy:2970 codeception:499 codeclimate:282 codecov:736 codefactor:548 codefund:1207 codeigniter:642 codepen:598 codepicnic:876 codepush:1522 coderabbit:525 codersrank:554 coderwall:198 codesandbox:179 codeschool:355 codesee:416 codeship:1678 codex:787 codex-dark:787 codio:307 codium:1699 codrops:362 coffeescript:1058 cohere:466 commitizen:1738 compass:1076 component:501 componentkit:235 compose:489 compose-multiplatform:1211 composio:599 conan-io:438 concourse:2855 concrete5:1862',
  },
  {
    url: new URL('../../../icons/tech-6.bin', import.meta.url),
    contents:
      'concretecms:745 conda:4094 confluence:651 consul:528 containership:1249 contentful:501 convox:316 copyleft:384 copyleft-pirate:1920 corda:724 cordova:372 coreos:655 coreweave:580 couchbase:409 couchdb:517 coursera:1203 coveralls:3253 coverity:396 cpanel:1553 craft:840 craftcms:1355 crashlytics:845 crateio:184 create-react-app:2393 createjs:474 crewai:7031 crittercism:1050 cross-browser-testing:561 crossbrowsertesting:950 crossplane:767 crowdprocess:480 crucible:552 crystal:224 css:782 css-3:501 css-3-official:267 cssnext:1192 cube:340 cucumber:1292 curl:1482 cursor:367 customerio:397 cyclejs:567 cypress:1203 d3:1189 daily:186 dailydev:373 daisyui:1804',
  },
  {
    url: new URL('../../../icons/tech-7.bin', import.meta.url),
    contents:
      'danfo:512 dapulse:580 dart:844 dashlane:524 dat:613 data-station:425 database-labs:1264 databricks:361 datadog:1910 datagrip:955 datasette:489 dataspell:930 datocms:381 dbt:800 dcos:650 debian:2166 deepgram:420 deepgram-dark:1470 deepgram-icon-mono:419 deepinfra:1207 deepseek:1391 delicious:196 delicious-burger:3732 delighted:569 deno:1101 dependabot:601 dependencyci:830 deploy:1572 deployhq:322 deppbot:1622 derby:1129 descript:436 designernews:517 desk:859 dev:458 deviantart:264 devin:491 dgraph:699 dialogflow:501 dify:521 digital-ocean:419 dimer:1986 dinersclub:4542 discord:525 discourse:730 discover:1490 disqus:390 distelli:437 divshot:560 django:472 dockbit:479 docker:450 doctrine:505 docusaurus:2202',
  },
  {
    url: new URL('../../../icons/tech-8.bin', import.meta.url),
    contents:
      'dojo:3980 dojo-toolkit:842 dokploy:1415 dokploy-dark:1418 dolt:681 dotcloud:1145 dotnet:537 doubleclick:1217 dovetail:242 dreamfactory:298 dreamhost:454 dribbble:627 drift:782 drip:820 driverjs:4694 drizzle:2121 drizzle-orm:362 drone:421 drools:1014 dropbox:246 dropmark:276 dropzone:394 drupal:843 dspy:2341 duckdb:342 duckduckgo:2692 dynatrace:886 dyndns:540 eager:1018 ebanx:940 eclipse:1064 ecma:2384 edgedb:643 edgio:488 editorconfig:3159 effect:610 egghead:2005 elasticbox:1030 elasticpath:307 elasticsearch:420 electron:1123 element:587 elemental-ui:1702',
  },
  {
    url: new URL('../../../icons/tech-9.bin', import.meta.url),
    contents:
      'elementary:900 elevenlabs:183 eleventy:2296 elixir:1449 ello:355 elm:316 elm-classic:326 elo:1115 emacs:1078 emacs-classic:3707 embedly:451 ember:2373 emmet:314 enact:346 engine-yard:613 envato:1479 envoy:781 envoyer:910 envoyproxy:2249 enyo:1311 epsagon:2218 eraser:284 erlang:869 es6:668 esbuild:250 esdoc:805 eslint:526 eslint-old:341 eta:909 eta-lang:909 etcd:1038 ethereum:317 ethereum-color:364 ethers:398 ethnio:314 eventbrite:406 eventsentry:631 evergreen:231 exa:338 exe:999 expo:434 exponent:215 express:1518 fabric:1135 fabric-io:565 facebook:407 fal:419 falcor:575 falkordb:1254 famous:706 fastapi:231 fastify:744 fastlane:1227 fastly:2030 fauna:463 feathersjs:665 fedora:735',
  },
  {
    url: new URL('../../../icons/tech-10.bin', import.meta.url),
    contents:
      'fetch:432 ffmpeg:1050 figma:304 firebase:620 firecrawl:685 firefox:3058 fireworks-ai:386 flannel:845 flarum:970 flask:7251 flat-ui:936 flattr:593 fleep:1009 flexible-gs:582 flickr:254 flight:624 flocker:364 floodio:756 flow:426 flowxo:748 floydhub:537 flutter:568 flux:540 fluxxor:2344 fly:2907 flyjs:1710 fogbugz:404 fomo:521 font-awesome:856 forest:267 forestadmin:537 forever:407 formkeep:632 fortran:730 foundation:5370 foundationdb:329 framed:617 framer:179 framework7:317 freebsd:560 freedcamp:1668 freedomdefined:847 fresh:1302 frontapp:435 fsharp:230 fuchsia:750 galliumos:926',
  },
  {
    url: new URL('../../../icons/tech-11.bin', import.meta.url),
    contents:
      'game-analytics:475 ganache:1289 gatsby:402 gaugeio:405 geekbot:1653 geetest:612 get-satisfaction:2433 getyourguide:1426 ghost:1451 giantswarm:937 git:485 gitboard:649 github:1048 github-actions:1302 github-copilot:1067 github-octocat:1429 gitkraken:995 gitlab:642 gitter:346 gitup:918 glamorous:499 gleam:363 glimmerjs:741 glint:612 glitch:2519 gnome:477 gnu:8760 gnu-net:3750 gnupg:1030 go:1076 gocd:1331 godot:1363 goland:930 gomix:2196 google:576 google-2014:1598 google-360suite:3105',
  },
  {
    url: new URL('../../../icons/tech-12.bin', import.meta.url),
    contents:
      'google-admob:547 google-ads:391 google-adsense:505 google-adwords:423 google-aistudio:546 google-aistudio-dark:555 google-analytics:397 google-bard:824 google-calendar:1717 google-calendar-2020:859 google-cloud:607 google-cloud-functions:666 google-cloud-platform:900 google-cloud-run:480 google-currents:517 google-data-studio:329 google-developers:1225 google-domains:462 google-drive:670 google-drive-2020:659 google-fit:926 google-fonts:413 google-gemini:1931 google-gmail:645 google-gmail-2020:408 google-gsuite:1782 google-home:1807 google-home-2020:985 google-inbox:1381 google-keep:1112 google-keep-2020:324 google-maps:692 google-marketing-platform:505 google-meet:916 google-meet-2020:482 google-one:1129 google-optimize:362 google-palm:587 google-pay:679 google-photos:625 google-photos-2020:323 google-play:377 google-play-console:374 google-plus:1088 google-search-console:832 google-tag-manager:368 google-wallet:1115 google-workspace:2017 gopher:4436 gordon:391 gradio:506 gradium:628 gradle:664 grafana:2523 grails:2713',
  },
  {
    url: new URL('../../../icons/tech-13.bin', import.meta.url),
    contents:
      'grain-lang:271 grammarly:545 grape:768 graphcool:575 graphene:622 graphql:815 gratipay:354 grav:1358 gravatar:434 graylog:430 greensock:7147 gridsome:972 grok:524 grommet:1665 groovehq:1319 groq:1019 grove:729 growth-book:410 grpc:1609 grunt:8070 gsap:1729 gsap-dark:1727 gulp:1405 gunicorn:1584 gunjs:5408 gusto:1143 gwt:707 hack:291 hacker-one:502 hadoop:7542',
  },
  {
    url: new URL('../../../icons/tech-14.bin', import.meta.url),
    contents:
      'haiku:920 haml:3943 hanami:433 handlebars:890 hapi:4000 hardhat:871 harness:600 harrow:2108 hashicorp:284 hashnode:308 haskell:289 hasura:830 haxe:521 haxl:292 hbase:2201 hcaptcha:1553 headlessui:1034 heap:221 helm:2937 helpscout:350 herdr:1219 hermes:1872 hermes-agent:10369 heroku:546 heroku-redis:438 heron:483 hexo:332 hhvm:315 hibernate:308 higgsfield:805 highcharts:346 hipchat:753 hipercard:1941 hoa:574 homebrew:4345',
  },
  {
    url: new URL('../../../icons/tech-15.bin', import.meta.url),
    contents:
      'hono:485 hoodie:1906 hookstate:656 hootsuite:1014 horizon:604 hosted-graphite:307 hostgator:3812 hotjar:530 houndci:349 html-5:580 html5-boilerplate:405 htmx:267 httpie:374 hubspot:1567 hugging-face:8525 huggy:1317 hume:635 humongous:1435 hyper:556 hyperapp:1165 ibm:719 ieee:1506 ietf:3009 ifttt:249 imagemin:4957 imba:311 immer:722 immutable:1599 impala:1358 importio:230 inceptionlabs:923 incident:450 infer:306 inferno:724 influxdata:753 influxdb:872 ink:919 insomnia:559 instagram:929 intel:904',
  },
  {
    url: new URL('../../../icons/tech-16.bin', import.meta.url),
    contents:
      'intellij-idea:889 intercom:851 internet-computer:978 internetexplorer:894 invision:636 io:540 ionic:504 ios:615 iron:767 itsalive:450 jade:3950 jamstack:298 jasmine:625 java:891 javascript:524 jax:686 jcb:1097 jekyll:3508 jelastic:728 jenkins:8586 jest:1764 jetbrains:1044 jetbrains-space:620 jfrog:2161 jhipster:334 jina:446 jira:501 joomla:768 jotai:1224 jquery:1923 jquery-mobile:642 jruby:816 jsbin:2595 jscs:818 jsdelivr:1232 jsdom:645 jsfiddle:1052 json:621 json-ld:1394',
  },
  {
    url: new URL('../../../icons/tech-17.bin', import.meta.url),
    contents:
      'json-schema:1597 jspm:472 jss:681 juju:1262 julia:1446 jupyter:1246 jwt:481 kafka:1664 kaios:996 kallithea:965 karma:327 katalon:210 kde:654 keen:1168 kemal:273 keycdn:1133 keydb:825 keymetrics:1782 keystonejs:529 khan-academy:436 kibana:276 kickstarter:307 kilo:371 kilo-dark:372 kimi-icon-clean:560 kinto:2250 kinvey:826 kirby:282 kiro:502 kissmetrics:392 kissmetrics-monochromatic:389 kitematic:509 kloudless:1673 knex:1770 knockout:6483 koa:656 kong:409 kontena:797 kops:2794 kore:595 koreio:715 kotlin:304 kraken:1073 krakenjs:5264 ktor:442',
  },
  {
    url: new URL('../../../icons/tech-18.bin', import.meta.url),
    contents:
      'kubernetes:2579 kustomer:1647 lancedb:584 langchain:327 langfuse:1085 languagetool:935 laravel:1063 lastfm:1054 lateral:1423 launchdarkly:388 launchkit:784 launchrock:509 leafjet:2357 leaflet:2357 leankit:461 less:1371 lets-cloud:2432 letsencrypt:2847 leveldb:282 lexical:354 librato:351 liftweb:529 lighthouse:2621 lightstep:565 lighttpd:312 linear:523 linkedin:443 linkerd:863 linode:2258 linux-mint:516 linux-tux:3784 lit:302 litmus:756 livekit:244 llama-index:970 loader:450 locent:506 lodash:530 logentries:989 loggly:3364 logmatic:2172 logstash:256',
  },
  {
    url: new URL('../../../icons/tech-19.bin', import.meta.url),
    contents:
      'lookback:1128 looker:679 loom:392 loopback:536 losant:302 lotus:445 lovable:1071 lua:2077 lucene:1314 lucene-net:912 luma:211 lumen:846 lynda:3040 macos:1048 macosx:375 madge:1199 maestro:1528 mageia:1007 magento:572 magneto:1671 mailchimp:2626 maildeveloper:481 mailgun:532 mailjet:244 malinajs:1522 mandrill:495 manifoldjs:1087 manjaro:207 mantine:597 mantl:460 manuscript:1395 mapbox:349 maps-me:1126 mapzen:866 mariadb:1508 marionette:1595 markdown:359 marko:918 marvel:1305 mastercard:1226 mastodon:666 material-ui:542 materializecss:1879 matomo:1696 matter:406 mattermost:677 mautic:495 maven:8968',
  },
  {
    url: new URL('../../../icons/tech-20.bin', import.meta.url),
    contents:
      'maxcdn:1109 mdn:912 mdx:535 meanio:398 medium:336 medusa:495 meilisearch:448 mem0:2013 memcached:1308 memsql:1495 mention:1326 mercurial:3362 mermaid:353 mern:577 mesos:539 mesosphere:798 messenger:595 meta:1037 meta-ai:7750 meta-muse:1043 metabase:319 metamask:1231 meteor:375 micro:1146 micro-python:224 microcosm:908 micron:341 microsoft:227 microsoft-azure:720 microsoft-edge:1220 microsoft-onedrive:480 microsoft-power-bi:646 microsoft-teams:1052 microsoft-windows:198 mida:1002 middleman:433 midjourney:2235 milligram:587 million:724 milvus:481 mindsdb:1067 minimax:791 mint-lang:1377 mio:1048 miro:312 mist:838 mistral-ai:383 mithril:897 mixmax:246 mixpanel:1433',
  },
  {
    url: new URL('../../../icons/tech-21.bin', import.meta.url),
    contents:
      'mlab:1839 mobx:611 mocha:1822 mockflow:288 model-context-protocol:534 modernizr:211 modulus:285 modx:315 moltin:1036 momentjs:386 monday:426 monero:353 mongodb:380 mongolab:3271 mono:1481 moon:412 moonshot-ai:1859 mootools:1382 morpheus:569 mozilla:929 mparticle:217 mps:491 msw:652 multipass:635 mysql:1434 myth:819 n8n:630 naiveui:1009 namecheap:756 nanonets:737 nasm:2010 nativescript:535 nats:315 neat:705 neo4j:1016 neon:627 neonmetrics:441 neovim:1824 nestjs:3011 net:902 netbeans:2328 netflix:889 netlify:476 netuitive:356 neverinstall:317 new-relic:271 nextflow:362 nextjs:467 nginx:455 ngrok:1402 nhost:682 nightwatch:1386 nim-lang:744 nocodb:1211',
  },
  {
    url: new URL('../../../icons/tech-22.bin', import.meta.url),
    contents:
      'nodal:361 node-sass:2015 nodebots:540 nodejitsu:2916 nodejs:803 nodejs-icon-alt:821 nodemon:628 nodeos:399 nodewebkit:980 nomad:272 notebook-lm:978 notebook-lm-mono:599 notion:843 now:209 noysi:488 npm:200 npm-2:708 nuclide:697 nuget:786 numpy:526 nuodb:302 nuxt:492 nvidia:940 nvm:1921 nx:971 oauth:3139 observablehq:631 obsidian:2319 ocaml:4037 octelium:474 octelium-icon-dark:472 octodns:1905 octopus-deploy:541 okta:1643 olapic:919 olark:1813 ollama:2805 onesignal:621 opbeat:979 open-graph:1901 open-zeppelin:292 openai:839 openapi:2996',
  },
  {
    url: new URL('../../../icons/tech-23.bin', import.meta.url),
    contents:
      'opencart:2454 openclaw:733 opencode:225 opencollective:414 opencv:2271 openframeworks:243 opengl:1819 openjs-foundation:794 openlayers:454 openrouter:287 openrouter-dark:1257 openrouter-icon-dark:287 openrouter-icon-mono:286 opensearch:515 openshift:1216 opensource:1235 openstack:353 opentelemetry:654 opera:659 opsee:2006 opsgenie:518 opsmatic:1004 optimizely:638 oracle:735 oreilly:679 origami:852 origin:822 ory:261 oshw:2866 osquery:287 otter-ai:455 otto:2573 overloop:933 oxc:1852 oxc-dark:2186 oxc-icon-dark:1851 p5js:1802 packer:286 pagekit:190 pagekite:365 pagerduty:346 panda:1539 pandacss:835 pandas:287 pangolin:619 parcel:4333 parse:438 parsehub:359',
  },
  {
    url: new URL('../../../icons/tech-24.bin', import.meta.url),
    contents:
      'partytown:1794 passbolt:648 passport:277 patreon:225 payload:214 paypal:844 peer5:377 penpot:530 pepperoni:2005 percona:532 percy:1200 perf-rocks:1680 periscope:2306 perl:8565 perplexity:399 phalcon:1349 phoenix:1893 phonegap:1117 phonegap-bot:4836 php:978 php-alt:587 phpstorm:1337 pi-code:233 picasa:737 pico-css:1197 pinecone:916 pingdom:806 pingy:1115 pinia:1589 pinterest:618 pipecat:390 pipedream:2034 pipedrive:2266 pipefy:1143 pivotal-tracker:588 pixate:418 pixelapse:232 pixijs:950',
  },
  {
    url: new URL('../../../icons/tech-25.bin', import.meta.url),
    contents:
      'pkg:286 planetscale:276 planless:366 plantuml:789 plasmic:475 plastic-scm:1029 platformio:812 play:1161 playwright:1790 pluralsight:422 pm2:1395 pnpm:1073 pocket-base:902 podio:634 poeditor:692 polymer:514 positionly:776 postcss:10054 postgraphile:905 postgresql:3346 posthog:863 postman:2163 pouchdb:484 preact:653 precursor:328 prerender:266 prestashop:363 presto:748 prettier:538 prisma:366 prismic:1148 processing:417 processwire:1210 productboard:212 producteev:3217 producthunt:431 progress:270 prometheus:624 promises:836 proofy:486 prospect:621 protactor:612 protoio:598 protonet:1108 protractor:612 prott:1109 pug:1850',
  },
  {
    url: new URL('../../../icons/tech-26.bin', import.meta.url),
    contents:
      'pulumi:633 pumpkindb:784 puppet:251 puppeteer:2276 puppy-linux:2476 purescript:359 pushbullet:568 pusher:549 pwa:465 pycharm:1199 pydantic:474 pypi:1640 pyscript:1362 python:605 pytorch:364 pyup:486 q:2186 qdrant:745 qlik:910 qoder:976 qodo:2254 qordoba:364 qt:665 qualcomm:1337 quarkus:495 quay:335 quobyte:750 quora:1226 qwen:534 qwen-code:439 qwik:576 r-lang:620 rabbitmq:312 rackspace:276 radix:259 ragflow:998 rails:1134 railway:583 ramda:1452 raml:832 rancher:756 randomcolor:3894 raphael:1094 raspberry-pi:2584 rax:277 react:1847 react-query:1819 react-router:602 react-spring:3278',
  },
  {
    url: new URL('../../../icons/tech-27.bin', import.meta.url),
    contents:
      'react-styleguidist:4890 reactivex:1335 realm:1374 reapp:318 reasonml:361 recaptcha:1849 recoil:872 red-lang:538 reddit:674 redhat:537 redis:1034 redsmin:976 redspread:2189 redux:898 redux-observable:5215 redux-saga:1396 redwoodjs:1283 refactor:271 reindex:800 relay:416 release:542 remergr:597 remix:701 renovatebot:766 replay:373 replit:731 require:2401 rescript:523 resend:299 resend-icon-dark:302 rest:920 rest-li:2882 retell:425 rethinkdb:1545 retool:361 riak:765 rider:776 riot:421 risc-v:342 risingwave:715 rkt:636 rocket-chat:748 rocksdb:3074',
  },
  {
    url: new URL('../../../icons/tech-28.bin', import.meta.url),
    contents:
      'rocky-linux:304 rollbar:704 rolldown:1373 rolldown-dark:1886 rolldown-icon-dark:1371 rollup:1203 rollupjs:1203 rome:554 ros:1262 rsa:649 rsmq:423 rubocop:726 ruby:1967 rubygems:295 rubymine:840 rudderstack:192 rum:874 run-above:518 runable:771 runnable:533 runscope:898 runway:518 rush:2117 rust:2246 rxdb:835 safari:9743 sagui:1652 sails:222 salesforce:3088 saltstack:1274 sameroom:434 samsung:2676 sanity:815 sap:940 sass:1870 sass-doc:2055',
  },
  {
    url: new URL('../../../icons/tech-29.bin', import.meta.url),
    contents:
      'saucelabs:551 scala:473 scale-ai:302 scaledrone:387 scaphold:266 scribd:651 seaborn:4231 section:341 sectionio:762 segment:796 selenium:740 semantic-release:749 semantic-ui:521 semantic-web:3331 semaphore:2082 semaphoreci:382 sencha:1516 sendgrid:275 seneca:498 sensu:346 sentry:502 sequelize:784 serveless:214 serverless:249 sherlock:2990 shields:1560 shipit:1986 shippable:2111 shogun:1685 shopify:864 shortcut:464 sidekick:514 sidekiq:2563 signal:811 signoz:1485 sigstore:2162 sinatra:1489 singlestore:838 siphon:212 sitepoint:448 sk-hynix:1978 skaffolder:1221 sketch:336 sketchapp:481 skylight:698 skype:1549',
  },
  {
    url: new URL('../../../icons/tech-30.bin', import.meta.url),
    contents:
      'slack:461 slides:606 slidev:695 slim:1082 smartling:799 smashingmagazine:863 snap-svg:669 snaplet:2222 sninnaker:2395 snowflake:1286 snowpack:285 snupps:602 snyk:3119 socket-io:536 solarwinds:1438 solid:637 solidity:308 solidjs:850 solr:1933 sonarcloud:681 sonarlint:606 sonarqube:1743 soundcloud:2638 sourcegraph:475 sourcetrail:852 sourcetree:531 spark:762 sparkcentral:661 sparkpost:1225 speakerdeck:414 speechmatics:474 speedcurve:893 spidermonkey:965 spinnaker:2395 splunk:1652 spotify:578 spree:1876 spring:993 sqldep:1983 sqlite:2872 square:382 squarespace:535 sst:900 stability-ai:587',
  },
  {
    url: new URL('../../../icons/tech-31.bin', import.meta.url),
    contents:
      'stackbit:316 stackblitz:210 stackoverflow:363 stackshare:628 stacksmith:716 stash:1108 stately:441 statuspage:396 stdlib:1075 steam:680 steemit:509 stenciljs:228 stepsize:742 steroids:1621 stetho:1009 stickermule:3237 stigg:794 stimulus:576 stitch:349 stoplight:670 stormpath:594 storyblocks:283 storyblok:693 storybook:666 strapi:434 streamlit:714 strider:670 stripe:890 strongloop:768 struts:512 styleci:364 stylefmt:716 styleguidst:4890 stylelint:664 stylex:738 stylis:872 stylus:2257 stytch:975 sublimetext:514 subversion:912 sugarss:6829 suno:1489 supabase:466 supergiant:1488 supersonic:575 supertokens:1444 supportkit:650 surge:3030',
  },
  {
    url: new URL('../../../icons/tech-32.bin', import.meta.url),
    contents:
      'surrealdb:666 survicate:679 suse:1960 susy:731 svelte:779 svelte-kit:1381 svg:932 svgator:2284 swagger:1228 swc:1526 swift:956 swiftype:577 swimm:1314 swr:653 symfony:1012 sysdig:853 t3:955 tableau:571 taiga:391 tailscale:303 tailwindcss:450 tapcart:297 targetprocess:1602 taskade:1829 tauri:668 tavily:848 tealium:1034 teamcity:1063 teamgrid:285 teamwork:477 tectonic:388 telegram:706 telnyx:1086 temporal:606 tensorflow:349 terminal:403 terraform:253 terser:519 testcafe:294 testing-library:8858 testlodge:507 testmunk:3140 thimble:1194 threads:884 threejs:614',
  },
  {
    url: new URL('../../../icons/tech-33.bin', import.meta.url),
    contents:
      'thymeleaf:474 tidal:235 tigergraph:665 tiktok:947 titon:769 tnw:483 todoist:471 todomvc:681 togetherai:540 tomcat:2436 toml:252 tor:2494 tor-browser:609 torus:572 traackr:1490 trac:908 trace:1470 traefik-proxy:727 travis-ci:9625 travis-ci-monochrome:3090 treasuredata:762 treehouse:782 trello:299 trpc:1718 truffle:1066 tsmc:5512 tsnode:1469 tsu:1553 tsuru:371 tumblr:335 tunein:993 tuple:533 turbopack:462 turbopuffer:2815 turborepo:1125',
  },
  {
    url: new URL('../../../icons/tech-34.bin', import.meta.url),
    contents:
      'turret:223 tutsplus:971 tutum:478 tux:3784 twilio:311 twitch:288 twitter:492 typeform:628 typeorm:4256 typesafe-ai:445 typesafe-ai-dark:448 typescript:687 typescript-icon-round:692 typesense:731 typo3:396 ubuntu:821 udacity:841 udemy:350 uikit:269 umu:751 unbounce:566 undertow:698 unionpay:3788 unitjs:538 unito:470 unity:336 unjs:945 unocss:323 unrealengine:1419 upcase:1312 upstash:428 upwork:809 user-testing:640 uservoice:632 uv:296 uwsgi:1439 v0:300 v8:1303 v8-ignition:1194 v8-turbofan:1606 vaadin:1463 vaddy:611 vagrant:434 valkey:428 vapi:390 vault:290 vector:533 vector-timber:237 vercel:163 vercel-ai-sdk:774 verdaccio:320 vernemq:880 victorops:423 vim:2457 vimeo:498 vine:969 visa:767',
  },
  {
    url: new URL('../../../icons/tech-35.bin', import.meta.url),
    contents:
      'visaelectron:1391 visual-studio:807 visual-studio-code:891 visual-website-optimizer:476 vite:1714 vite-dark:1826 vite-icon-dark:1711 vitejs:702 viteplus:1738 viteplus-dark:1904 viteplus-icon-dark:1740 vitess:1034 vitest:534 vivaldi:995 vlang:934 vmware:1239 void:1147 volar:573 vue:245 vuetifyjs:311 vueuse:285 vulkan:1525 vultr:472 vwo:469 w3c:934 waffle:3040 wagtail:637 wakatime:652 walkme:1344 wandb:762 watchman:835 waypoint:252 wayscript:1311 wearos:438 weave:497 weaviate:1497 weaviate-icon-alt:1084 web-dev:443 web-fundamentals:382 web3js:868 webassembly:389 webcomponents:566 webdriverio:3550 webflow:1248 webgpu:1369 webhint:634 webhooks:1062',
  },
  {
    url: new URL('../../../icons/tech-36.bin', import.meta.url),
    contents:
      'webix:1279 webkit:1023 webmin:1622 webpack:416 webplatform:676 webrtc:874 websocket:348 webstorm:1118 webtask:236 webtorrent:1218 weebly:687 wercker:438 whalar:440 whatsapp:1106 whatsapp-monochrome:907 whatwg:357 wicket:260 wifi:550 windi-css:773 winglang:796 wire:689 wiredtree:3174 wix:997 woocommerce:1225 woopra:1167 wordpress:754 wordpress-icon-alt:613 workboard:305 workos:532 workplace:615 wpengine:372 wufoo:936 x:294 x-ai:366 x-ai-dark:368 x-ray-goggles:822 xamarin:524 xampp:1451 xata:403 xcart:1362 xcode:6878 xero:1071 xplenty:442 xray-for-jira:581 xstate:716 xtend:467 xwiki:539 yahoo:694 yaml:374 yammer:657 yandex-ru:976 yarn:1223 ycombinator:323 yeoman:3407',
  },
  {
    url: new URL('../../../icons/tech-37.bin', import.meta.url),
    contents:
      'yii:1252 youtrack:792 youtube:329 yugabyte:634 z-ai:454 zabbix:736 zapier:616 zed:383 zeit:280 zend-framework:280 zendesk:246 zenhub:902 zeplin:1228 zeroheight:317 zest:332 zig:546 zigbee:825 zod:666 zoho:1614 zoom:646 zorin-os:304 zsh:1943 zube:253 zulip:531 zwave:613',
  },
];

export const shortNames: Readonly<Record<string, string>> = {
  gcp: 'google-cloud',
  golang: 'go',
  k8s: 'kubernetes',
  mongo: 'mongodb',
  node: 'nodejs',
  postgres: 'postgresql',
};
