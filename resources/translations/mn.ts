<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="mn" sourcelanguage="en">
  <context>
    <name>Openbell</name>
    <message>
      <source>Catching up with the venue</source>
      <extracomment>terminal/connection/base.py</extracomment>
      <translation>Биржийн мэдээллийг татаж байна</translation>
    </message>
    <message>
      <source>Embedded venue</source>
      <extracomment>terminal/connection/embedded.py</extracomment>
      <translation>Дотоод бирж</translation>
    </message>
    <message>
      <source>lesson</source>
      <extracomment>terminal/connection/lessons.py</extracomment>
      <translation>хичээл</translation>
    </message>
    <message>
      <source>class</source>
      <extracomment>terminal/connection/lessons.py</extracomment>
      <translation>анги</translation>
    </message>
    <message>
      <source>practice</source>
      <extracomment>terminal/connection/markets.py</extracomment>
      <translation>дадлага</translation>
    </message>
    <message>
      <source>Replay · read-only</source>
      <extracomment>terminal/connection/replay.py</extracomment>
      <translation>Давталт · зөвхөн харах</translation>
    </message>
    <message>
      <source>replay</source>
      <extracomment>terminal/connection/replay.py</extracomment>
      <translation>дахин тоглуулалт</translation>
    </message>
    <message>
      <source>shared practice</source>
      <extracomment>terminal/connection/user_session.py</extracomment>
      <translation>хамтын дадлага</translation>
    </message>
    <message>
      <source>live</source>
      <comment>a real market</comment>
      <extracomment>terminal/connection/user_session.py</extracomment>
      <translation>бодит</translation>
    </message>
    <message>
      <source>Icebergs' hidden parts count too. On what can be seen:</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Айсбергийн далд хэсэг мөн тооцогдоно. Ил хэсгээр нь:</translation>
    </message>
    <message>
      <source>No bid reaches an offer, so nothing would trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Авах үнэ зарах үнэд хүрээгүй тул хэлцэл хийгдэхгүй.</translation>
    </message>
    <message>
      <source>A halt kept these orders from the closing auction, so they met at the close.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Зогсолтын улмаас хаалтын дуудлагад ороогүй эдгээр захиалга хаалтаар тулгагдсан.</translation>
    </message>
    <message>
      <source>Only market orders meet, so they trade at the last price, {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Зөвхөн зах зээлийн захиалгууд тул сүүлийн ханш болох {price} үнээр биелнэ.</translation>
    </message>
    <message>
      <source>More can trade at {price} than at any other price{article}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{price} үнээр хамгийн их хэмжээ арилжигдана{article}.</translation>
    </message>
    <message>
      <source>Step {count} picks the price{article}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Үнийг {count}-р алхам тогтооно{article}.</translation>
    </message>
    <message>
      <source>You have {orders} in it.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Үүнд таны {orders} байна.</translation>
    </message>
    <message>
      <source>{count:,} more order</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>өөр {count:,} захиалга</translation>
    </message>
    <message>
      <source>{count:,} more orders</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>өөр {count:,} захиалга</translation>
    </message>
    <message>
      <source>The price and volume would stay.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Үнэ, хэмжээ өөрчлөгдөхгүй.</translation>
    </message>
    <message>
      <source>Then {qty:,} would trade, still at {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Тэгвэл {qty:,} ширхэг мөн л {price} үнээр арилжигдана.</translation>
    </message>
    <message>
      <source>Then {qty:,} would trade at {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Тэгвэл {qty:,} ширхэг {price} үнээр арилжигдана.</translation>
    </message>
    <message>
      <source>{order} did not trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} биелээгүй.</translation>
    </message>
    <message>
      <source>{order} would not trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} биелэхгүй.</translation>
    </message>
    <message>
      <source>{order} filled in full.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} бүрэн биелсэн.</translation>
    </message>
    <message>
      <source>{order} would fill in full.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} бүрэн биелнэ.</translation>
    </message>
    <message>
      <source>{order} filled {filled:,}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order}: {filled:,} биелсэн.</translation>
    </message>
    <message>
      <source>{order} would fill {filled:,}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order}: {filled:,} биелнэ.</translation>
    </message>
    <message>
      <source>Your buy of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Таны авах захиалга ({qty:,} @ {price})</translation>
    </message>
    <message>
      <source>Your sale of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Таны зарах захиалга ({qty:,} @ {price})</translation>
    </message>
    <message>
      <source>The ticket's buy of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Маягт дахь авах захиалга ({qty:,} @ {price})</translation>
    </message>
    <message>
      <source>The ticket's sale of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Маягт дахь зарах захиалга ({qty:,} @ {price})</translation>
    </message>
    <message>
      <source>market</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>зах зээл</translation>
    </message>
    <message>
      <source>{lowest} to {highest}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{lowest} – {highest}</translation>
    </message>
    <message>
      <source>the last price, {last}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>сүүлийн ханш {last}</translation>
    </message>
    <message>
      <source>the {reference_name}, {ref}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{reference_name} {ref}</translation>
    </message>
    <message>
      <source>Most volume ({volume:,})</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Хамгийн их хэмжээ ({volume:,})</translation>
    </message>
    <message>
      <source>Least left over ({surplus:,})</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Хамгийн бага үлдэгдэл ({surplus:,})</translation>
    </message>
    <message>
      <source>Buyers are left over at each, so the highest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Үнэ бүрд авах тал илүү тул хамгийн өндөр нь</translation>
    </message>
    <message>
      <source>Sellers are left over at each, so the lowest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Үнэ бүрд зарах тал илүү тул хамгийн бага нь</translation>
    </message>
    <message>
      <source>Every better-priced order must fill</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Илүү сайн үнэтэй бүх захиалга биелэх ёстой</translation>
    </message>
    <message>
      <source>Each side at the price itself must fill in part</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Тухайн үнэ дээрх тал бүр хэсэгчлэн биелэх ёстой</translation>
    </message>
    <message>
      <source>The nearest to {anchor}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Хамгийн ойр нь: {anchor}</translation>
    </message>
    <message>
      <source>There is no last price, so the highest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Сүүлийн ханш байхгүй тул хамгийн өндөр нь</translation>
    </message>
    <message>
      <source>Like: {examples}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>Жишээ: {examples}</translation>
    </message>
    <message>
      <source>{verb} is not a command. {hint}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{verb} гэсэн команд байхгүй. {hint}</translation>
    </message>
    <message>
      <source>{verb} is not a command or a symbol. {hint}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{verb} гэсэн команд, симбол байхгүй. {hint}</translation>
    </message>
    <message>
      <source>Give a price, or `market`: {example}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>Үнэ эсвэл `market` гэж бичнэ үү: {example}</translation>
    </message>
    <message>
      <source>{word} clashes with an earlier word</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{word} нь өмнөх үгтэй зөрчилдөж байна</translation>
    </message>
    <message>
      <source>No open order matches.</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>Тохирох идэвхтэй захиалга алга.</translation>
    </message>
    <message>
      <source>Orders accepted</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Хүлээн авсан захиалга</translation>
    </message>
    <message>
      <source>Trades</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Хэлцэл</translation>
    </message>
    <message>
      <source>Volume</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Хэмжээ</translation>
    </message>
    <message>
      <source>Auctions that traded</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Хэлцэл хийгдсэн дуудлага</translation>
    </message>
    <message>
      <source>Halts</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Зогсолт</translation>
    </message>
    <message>
      <source>Circuit breakers tripped</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Таслуур ажилласан</translation>
    </message>
    <message>
      <source>Stopped by dynamic limits</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Динамик хязгаараар зогссон</translation>
    </message>
    <message>
      <source>open</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>нээлт</translation>
    </message>
    <message>
      <source>high</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>дээд</translation>
    </message>
    <message>
      <source>high</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>дээд</translation>
    </message>
    <message>
      <source>low</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>доод</translation>
    </message>
    <message>
      <source>low</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>доод</translation>
    </message>
    <message>
      <source>last</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>сүүлийн</translation>
    </message>
    <message>
      <source>Refusals</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Татгалзал</translation>
    </message>
    <message>
      <source>{symbol} volume</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>{symbol} хэмжээ</translation>
    </message>
    <message>
      <source>{price} is {gap:.1%} above the market's {market}.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{price} нь зах зээлийн {market} ханшаас {gap:.1%} өндөр байна.</translation>
    </message>
    <message>
      <source>{price} is {gap:.1%} below the market's {market}.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{price} нь зах зээлийн {market} ханшаас {gap:.1%} доогуур байна.</translation>
    </message>
    <message>
      <source>{qty:,} is {times:,.0f} times today's usual trade.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{qty:,} нь өнөөдрийн ердийн хэлцлээс {times:,.0f} дахин их байна.</translation>
    </message>
    <message>
      <source>{weekday} {day:d} {month}</source>
      <comment>a date</comment>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{month} {day:d}, {weekday}</translation>
    </message>
    <message>
      <source>{days:d} d {hours:d} h</source>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{days:d} өдөр {hours:d} ц</translation>
    </message>
    <message>
      <source>{text} is not a number, like {example:,}</source>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{text} нь тоо биш. Жишээ: {example:,}</translation>
    </message>
    <message>
      <source>{value} bp</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{value} с.н.</translation>
    </message>
    <message>
      <source>{done:d} of {tasks:d}</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{done:d} / {tasks:d}</translation>
    </message>
    <message>
      <source>Points</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Оноо</translation>
    </message>
    <message>
      <source>Tasks</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Даалгавар</translation>
    </message>
    <message>
      <source>Profit after fees</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Цэвэр ашиг</translation>
    </message>
    <message>
      <source>Against VWAP</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>VWAP-тай харьцуулбал</translation>
    </message>
    <message>
      <source>Against arrival</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Эхний ханштай харьцуулбал</translation>
    </message>
    <message>
      <source>Mean inventory</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Дундаж нөөц</translation>
    </message>
    <message>
      <source>Alerts</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Дохио</translation>
    </message>
    <message>
      <source>The round is over</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Үе дууслаа</translation>
    </message>
    <message>
      <source>Waiting to start</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Эхлэхийг хүлээж байна</translation>
    </message>
    <message>
      <source>{left} left</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{left} үлдсэн</translation>
    </message>
    <message>
      <source>Paused, {left}</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Түр зогссон, {left}</translation>
    </message>
    <message>
      <source>Order {order_id} accepted: {order}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>Захиалга {order_id} бүртгэгдлээ: {order}.</translation>
    </message>
    <message>
      <source>Filled {qty:,} at {price}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>{qty:,} ширхэг {price} үнээр биеллээ.</translation>
    </message>
    <message>
      <source>Filled {qty:,} at an average of {value:,.3f}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>{qty:,} ширхэг дунджаар {value:,.3f} үнээр биеллээ.</translation>
    </message>
    <message>
      <source>none</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>байхгүй</translation>
    </message>
    <message>
      <source>{symbol} bids: {bids}; asks: {asks}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{symbol} авах: {bids}; зарах: {asks}</translation>
    </message>
    <message>
      <source>{status}, {filled:,} filled, {open:,} open</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{status}, {filled:,} биелсэн, {open:,} үлдсэн</translation>
    </message>
    <message>
      <source>{symbol} has no all-or-none auction</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{symbol}: AON дуудлага байхгүй</translation>
    </message>
    <message>
      <source>bid {bid}, offer {ask}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>авах {bid}, зарах {ask}</translation>
    </message>
    <message>
      <source>All or none, to {lot}: {prices}; ends at the close on {ends}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>Бүхлээр (AON), {lot}: {prices}; {ends} өдрийн хаалтаар дуусна</translation>
    </message>
    <message>
      <source>This venue has no index</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>Энэ биржид индекс байхгүй</translation>
    </message>
    <message>
      <source>{name}: {value}, from {previous}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{name}: {value}, өмнө нь {previous}</translation>
    </message>
    <message>
      <source>{account} holds {settled:,} {symbol}: {pending_buy:,} pending buy, {pending_sell:,} pending sell, {shadow:,} shadow, {available:,} available</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{account} дансанд {settled:,} {symbol}: орох {pending_buy:,}, гарах {pending_sell:,}, түгжсэн {shadow:,}, боломжит {available:,}</translation>
    </message>
    <message>
      <source>{account} has {settled} in cash: {receivable} receivable, {payable} payable, {fees_owed} in fees, {reserved} reserved, {available} available</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{account} дансны мөнгө {settled}: авлага {receivable}, өглөг {payable}, шимтгэл {fees_owed}, түгжсэн {reserved}, боломжит {available}</translation>
    </message>
    <message>
      <source>reference</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>жишиг ханш</translation>
    </message>
    <message>
      <source>lower limit</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>доод хязгаар</translation>
    </message>
    <message>
      <source>upper limit</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>дээд хязгаар</translation>
    </message>
    <message>
      <source>close</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>хаалт</translation>
    </message>
    <message>
      <source>turnover</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>үнийн дүн</translation>
    </message>
    <message>
      <source>volume {volume:,}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>хэмжээ {volume:,}</translation>
    </message>
    <message>
      <source>indicative {indicative_qty:,} @ {indicative_price} at {ends}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>урьдчилсан {indicative_qty:,} @ {indicative_price}, {ends} цагт</translation>
    </message>
    <message>
      <source>Corporate action of {symbol} withdrawn: {action}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: компанийн үйл явдлыг буцаан татлаа: {action}</translation>
    </message>
    <message>
      <source>Corporate action of {symbol} announced: {action}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: компанийн үйл явдал зарлалаа: {action}</translation>
    </message>
    <message>
      <source>{kind} auction: {deal}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{kind} дуудлага: {deal}</translation>
    </message>
    <message>
      <source>{symbol}: a trade at {price} would breach the {breaker} circuit breaker</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: {price} үнэтэй хэлцэл {breaker} таслуурын босгыг давна</translation>
    </message>
    <message>
      <source>{symbol} closes at {price} ({basis})</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} {price} ханшаар хаагдлаа ({basis})</translation>
    </message>
    <message>
      <source>Market: {label}, to re-open at {time}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Зах зээл: {label}, {time} цагт дахин нээгдэнэ</translation>
    </message>
    <message>
      <source>Market: {label}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Зах зээл: {label}</translation>
    </message>
    <message>
      <source>{symbol} is {cause}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: {cause}</translation>
    </message>
    <message>
      <source>{symbol}, until {time}: {cause}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}, {time} хүртэл: {cause}</translation>
    </message>
    <message>
      <source>{symbol} ex-date: {action}; the base price is {base}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} эрх салах өдөр: {action}; суурь ханш {base}</translation>
    </message>
    <message>
      <source>{symbol}: holdings and unsettled trades are scaled, {after:,} for {before:,}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: эзэмшил болон тооцоо хийгдээгүй хэлцлийн {before:,} хувьцаа тутам {after:,} болно</translation>
    </message>
    <message>
      <source>The index closes at {value}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Индекс {value} нэгжид хаагдлаа</translation>
    </message>
    <message>
      <source>Listed {symbol} at {ref}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} {ref} үнээр бүртгэгдлээ</translation>
    </message>
    <message>
      <source>Opened account {account}: {owner}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Данс {account} нээгдлээ: {owner}</translation>
    </message>
    <message>
      <source>Deposited {qty:,} {symbol} for {account}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{account} дансанд {qty:,} {symbol} орлоо</translation>
    </message>
    <message>
      <source>Withdrew {qty:,} {symbol} for {account}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{account} данснаас {qty:,} {symbol} гарлаа</translation>
    </message>
    <message>
      <source>{firm} pays {rate} from now on</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{firm} цаашид {rate} төлнө</translation>
    </message>
    <message>
      <source>the usual fees</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>ердийн шимтгэл</translation>
    </message>
    <message>
      <source>{firm} pays fees of {amount}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{firm} {amount} шимтгэл төлнө</translation>
    </message>
    <message>
      <source>order {order_id}</source>
      <extracomment>terminal/presentation/narration/names.py</extracomment>
      <translation>захиалга {order_id}</translation>
    </message>
    <message>
      <source>order {order_id} ({client_id})</source>
      <extracomment>terminal/presentation/narration/names.py</extracomment>
      <translation>захиалга {order_id} ({client_id})</translation>
    </message>
    <message>
      <source>For {firm} alone: {text}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Зөвхөн {firm} брокерт: {text}</translation>
    </message>
    <message>
      <source>Notice: {text}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Мэдэгдэл: {text}</translation>
    </message>
    <message>
      <source>{firm}'s notice of an all-or-none auction of {symbol} has ended</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} брокерын {symbol} AON дуудлагын мэдэгдэл дууссан</translation>
    </message>
    <message>
      <source>{firm} may start an all-or-none auction to {side} {qty:,} {symbol}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} нь {qty:,} {symbol} {side} AON дуудлага эхлүүлж болно</translation>
    </message>
    <message>
      <source>Kill switch: the {party} {name} can send no orders until this is lifted</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Хориг: {party} {name} хориг арилтал захиалга өгөх боломжгүй</translation>
    </message>
    <message>
      <source>Kill switch: the {party} {name} can trade again</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Хориг арилав: {party} {name} дахин арилжаанд орж болно</translation>
    </message>
    <message>
      <source>{day} is declared a holiday</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day}-г амралтын өдрөөр зарлалаа</translation>
    </message>
    <message>
      <source>{day} is no longer a holiday</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day} амралтын өдөр байхаа болилоо</translation>
    </message>
    <message>
      <source>Phases on {day} start at {starts}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day} өдрийн үе шатууд эхлэх цаг: {starts}</translation>
    </message>
    <message>
      <source>The terms of {symbol} have changed; see its rules</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{symbol}: нөхцөл өөрчлөгдлөө; дүрмийг нь харна уу</translation>
    </message>
    <message>
      <source>{firm} applies to take the {side} side of trade {number} into {account}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} хэлцэл {number} дэх {side} талыг {account} дансанд авах хүсэлт гаргав</translation>
    </message>
    <message>
      <source>The application for trade {number} is declined</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Хэлцэл {number}: хүсэлтээс татгалзав</translation>
    </message>
    <message>
      <source>The {side} side of trade {number} moves from {former} to {account}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Хэлцэл {number}: {side} тал {former} данснаас {account} дансанд шилжлээ</translation>
    </message>
    <message>
      <source>{moved}, with {compensation} in compensation</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{moved}, нөхөн төлбөр {compensation}</translation>
    </message>
    <message>
      <source>Trade {number} is cancelled: {deal}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Хэлцэл {number} цуцлагдлаа: {deal}</translation>
    </message>
    <message>
      <source>{symbol} no longer has a last price</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{symbol} сүүлийн үнэгүй боллоо</translation>
    </message>
    <message>
      <source>The last price of {symbol} is revised to {price}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{symbol}: сүүлийн үнийг {price} болгож залруулав</translation>
    </message>
    <message>
      <source>by the trader</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>арилжаачны хүсэлтээр</translation>
    </message>
    <message>
      <source>by market operations</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>арилжааны албаны шийдвэрээр</translation>
    </message>
    <message>
      <source>as it could not be filled</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>биелэх боломжгүй тул</translation>
    </message>
    <message>
      <source>as cash no longer covers it</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>мөнгө хүрэлцэхгүй болсон тул</translation>
    </message>
    <message>
      <source>at the dynamic limit</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>динамик хязгаарт хүрсэн тул</translation>
    </message>
    <message>
      <source>as the link was lost</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>холболт тасарсан тул</translation>
    </message>
    <message>
      <source>as a better order replaced it</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>илүү сайн захиалгаар солигдсон тул</translation>
    </message>
    <message>
      <source>to prevent a self-trade</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>өөртэйгөө хэлцэл хийхээс сэргийлж</translation>
    </message>
    <message>
      <source>for a corporate action</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>компанийн үйл явдлын улмаас</translation>
    </message>
    <message>
      <source>Accepted {name} for {account}: {order}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Бүртгэв: {name}, данс {account}: {order}</translation>
    </message>
    <message>
      <source>Amended {name} to {order}; it keeps its place</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Өөрчлөв: {name}, одоо {order}; дараалал хэвээр</translation>
    </message>
    <message>
      <source>Amended {name} to {order}; it loses its place</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Өөрчлөв: {name}, одоо {order}; дарааллаа алдсан</translation>
    </message>
    <message>
      <source>Cancelled {qty:,} {symbol} of {name} {how}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{name}: {qty:,} {symbol} {how} цуцлагдлаа</translation>
    </message>
    <message>
      <source>Expired {qty:,} {symbol} of {name}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{name}: {qty:,} {symbol} хугацаа дууслаа</translation>
    </message>
    <message>
      <source>A trade at {price} set off the stop of {name}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{price} үнэтэй хэлцлээр стоп идэвхжлээ: {name}</translation>
    </message>
    <message>
      <source>{firm}'s block {trade_id} to {deal} waits for your side</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Брокер {firm}, багц {trade_id} ({deal}) таны талыг хүлээж байна</translation>
    </message>
    <message>
      <source>{firm}'s block {trade_id} to {deal} no longer waits</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Брокер {firm}, багц {trade_id} ({deal}) хүлээхээ больсон</translation>
    </message>
    <message>
      <source>Refused: {why}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Татгалзав: {why}</translation>
    </message>
    <message>
      <source>buyer's fee {buy_fee}, seller's {sell_fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>авагчийн шимтгэл {buy_fee}, зарагчийнх {sell_fee}</translation>
    </message>
    <message>
      <source>Trade {number}: {deal}; {buy} buys from {sell}; {fees}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Хэлцэл {number}: {deal}; авагч {buy}, зарагч {sell}; {fees}</translation>
    </message>
    <message>
      <source>Bought {deal} on order {order_id}, fee {fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Авсан: {deal}, захиалга {order_id}, шимтгэл {fee}</translation>
    </message>
    <message>
      <source>Sold {deal} on order {order_id}, fee {fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Зарсан: {deal}, захиалга {order_id}, шимтгэл {fee}</translation>
    </message>
    <message>
      <source>As a {role} with no account, you can watch but not trade</source>
      <extracomment>terminal/presentation/preview.py</extracomment>
      <translation>Та дансгүй {role} тул зөвхөн харах эрхтэй</translation>
    </message>
    <message>
      <source>The market</source>
      <extracomment>terminal/presentation/refusal_words.py</extracomment>
      <translation>Зах зээл</translation>
    </message>
    <message>
      <source>Most volume, then least surplus, then pressure, then the last price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Хамгийн их хэмжээ, дараа нь бага үлдэгдэл, давамгай тал, сүүлийн ханш</translation>
    </message>
    <message>
      <source>Most volume, filling all better orders, nearest the last price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Хамгийн их хэмжээ, илүү сайн захиалга бүгд биелэх, сүүлийн ханшид ойр</translation>
    </message>
    <message>
      <source>Tick</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Үнийн алхам</translation>
    </message>
    <message>
      <source>Lot</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Лот</translation>
    </message>
    <message>
      <source>{count:,} unit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ширхэг</translation>
    </message>
    <message>
      <source>{count:,} units</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} ширхэг</translation>
    </message>
    <message>
      <source>Limit: {names}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Хязгаарт: {names}</translation>
    </message>
    <message>
      <source>market: {names}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>зах зээлийн: {names}</translation>
    </message>
    <message>
      <source>Orders</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Захиалга</translation>
    </message>
    <message>
      <source>Shows more than {percent} of the order</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Ил хэсэг нь захиалгын {percent}-аас их</translation>
    </message>
    <message>
      <source>Iceberg</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Айсберг</translation>
    </message>
    <message>
      <source>Limits</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Хязгаар</translation>
    </message>
    <message>
      <source>{bounds}, until the new issue's first trade</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{bounds}, шинэ үнэт цаасны анхны хэлцэл хүртэл</translation>
    </message>
    <message>
      <source>{bounds}, around {ref}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{bounds}, суурь нь {ref}</translation>
    </message>
    <message>
      <source>Reached on {days} running, to {last_day}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{last_day} хүртэл {days} дараалан хүрсэн</translation>
    </message>
    <message>
      <source>{count:,} day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} өдөр</translation>
    </message>
    <message>
      <source>{count:,} days</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} өдөр</translation>
    </message>
    <message>
      <source>{reached}; frozen at {price} to {frozen_until}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{reached}; {frozen_until} хүртэл {price} үнэд царцаасан</translation>
    </message>
    <message>
      <source>{limit} limit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{limit} хязгаар</translation>
    </message>
    <message>
      <source>Lifted for today</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Өнөөдөр үйлчлэхгүй</translation>
    </message>
    <message>
      <source>Dynamic limits</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Динамик хязгаар</translation>
    </message>
    <message>
      <source>Static breaker</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Статик таслуур</translation>
    </message>
    <message>
      <source>Dynamic breaker</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Динамик таслуур</translation>
    </message>
    <message>
      <source>no price yet</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>ханш тогтоогүй</translation>
    </message>
    <message>
      <source>Coming</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Удахгүй</translation>
    </message>
    <message>
      <source>Auction price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Дуудлагын үнэ</translation>
    </message>
    <message>
      <source>Customers first, larger first, in rounds of {sizes}, a half, then the rest</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Харилцагч эхэнд, их нь эхэнд; ээлж: {sizes}, хагас, дараа нь үлдсэн нь</translation>
    </message>
    <message>
      <source>At a limit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Хязгаар дээр</translation>
    </message>
    <message>
      <source>VWAP of the last {vwap_minutes} minutes, else of the day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Сүүлийн {vwap_minutes} минутын, үгүй бол өдрийн VWAP</translation>
    </message>
    <message>
      <source>The last trade</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Сүүлийн хэлцэл</translation>
    </message>
    <message>
      <source>{basis}; with none, a special quotation</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{basis}; байхгүй бол тусгай ханш</translation>
    </message>
    <message>
      <source>Closing price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Хаалтын ханш</translation>
    </message>
    <message>
      <source>Due at {due:%H:%M} on the settlement day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Төлбөрийн өдрийн {due:%H:%M} цагт төлнө</translation>
    </message>
    <message>
      <source>Agreed fee</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Тохирсон шимтгэл</translation>
    </message>
    <message>
      <source>Fee</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Шимтгэл</translation>
    </message>
    <message>
      <source>Settlement</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Төлбөр тооцоо</translation>
    </message>
    <message>
      <source>{days} later</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Хэлцлээс хойш {days}</translation>
    </message>
    <message>
      <source>{count:,} trading day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>арилжааны {count:,} өдөр</translation>
    </message>
    <message>
      <source>{count:,} trading days</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>арилжааны {count:,} өдөр</translation>
    </message>
    <message>
      <source>At least {min_qty:,}, priced {prices}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Доод тал нь {min_qty:,}, үнэ {prices}</translation>
    </message>
    <message>
      <source>freely</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>чөлөөтэй</translation>
    </message>
    <message>
      <source>{text}; keyed in by market operations</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{text}; арилжааны алба оруулна</translation>
    </message>
    <message>
      <source>Blocks</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Багц</translation>
    </message>
    <message>
      <source>Any price; runs {days}; cannot be withdrawn</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Дурын үнэ; {days} үргэлжилнэ; буцаах боломжгүй</translation>
    </message>
    <message>
      <source>{text}; needs the exchange's notice, and at least {min_qty:,}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{text}; биржийн мэдэгдэл шаардлагатай, доод тал нь {min_qty:,}</translation>
    </message>
    <message>
      <source>All or none</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Бүхлээр (AON)</translation>
    </message>
    <message>
      <source>Below {lot:,}: limit orders, in continuous trading</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lot:,} ширхгээс бага: хязгаарт захиалга, тасралтгүй арилжаанд</translation>
    </message>
    <message>
      <source>Odd lots</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Бутархай лот</translation>
    </message>
    <message>
      <source>{buy} to buy, {sell} to sell</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>авахад {buy}, зарахад {sell}</translation>
    </message>
    <message>
      <source>{percent} a side</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>тал бүр {percent}</translation>
    </message>
    <message>
      <source>None</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Байхгүй</translation>
    </message>
    <message>
      <source>from {lower}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} ба түүнээс дээш</translation>
    </message>
    <message>
      <source>above {lower}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower}-с дээш</translation>
    </message>
    <message>
      <source>up to {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{upper} хүртэл</translation>
    </message>
    <message>
      <source>below {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{upper}-с доош</translation>
    </message>
    <message>
      <source>{lower} to {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} – {upper}</translation>
    </message>
    <message>
      <source>from {lower} up</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} ба дээш</translation>
    </message>
    <message>
      <source>regular</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>үндсэн</translation>
    </message>
    <message>
      <source>block</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>багц</translation>
    </message>
    <message>
      <source>all or none</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>бүхлээр</translation>
    </message>
    <message>
      <source>odd lot</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>бутархай лот</translation>
    </message>
    <message>
      <source>firm {firm}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>брокер {firm}</translation>
    </message>
    <message>
      <source>own account</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>өөрийн данс</translation>
    </message>
    <message>
      <source>customer</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>харилцагч</translation>
    </message>
    <message>
      <source>investor {investor_id}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>хөрөнгө оруулагч {investor_id}</translation>
    </message>
    <message>
      <source>foreign</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>гадаад</translation>
    </message>
    <message>
      <source>stop at {stop}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>стоп {stop}</translation>
    </message>
    <message>
      <source>post only</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>зөвхөн самбарт</translation>
    </message>
    <message>
      <source>at least {min_qty:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>доод тал нь {min_qty:,}</translation>
    </message>
    <message>
      <source>showing {display:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>ил {display:,}</translation>
    </message>
    <message>
      <source>with {contra} as {trade_id}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>нөгөө тал {contra}, дугаар {trade_id}</translation>
    </message>
    <message>
      <source>{tif} to {expiry}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{tif}, {expiry} хүртэл</translation>
    </message>
    <message>
      <source>stock dividend</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>хувьцаан ногдол ашиг</translation>
    </message>
    <message>
      <source>rights issue</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>тэргүүн ээлжийн эрх</translation>
    </message>
    <message>
      <source>{name} at {price}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{name}, үнэ {price}</translation>
    </message>
    <message>
      <source>1 share becomes {after:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>1 хувьцаа {after:,} болно</translation>
    </message>
    <message>
      <source>{before:,} shares become {after:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{before:,} хувьцаа {after:,} болно</translation>
    </message>
    <message>
      <source>ex-date {day}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>эрх салах өдөр {day}</translation>
    </message>
    <message>
      <source>record date {day}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>бүртгэлийн өдөр {day}</translation>
    </message>
    <message>
      <source>An all-or-none auction to {side} {qty:,} {symbol} is announced, and has not started</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{qty:,} {symbol} {side} AON дуудлага зарлагдсан, хараахан эхлээгүй</translation>
    </message>
    <message>
      <source>now 1 share, after a corporate action</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>компанийн үйл явдлын дараа 1 хувьцаа болсон</translation>
    </message>
    <message>
      <source>now {qty:,} shares, after a corporate action</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>компанийн үйл явдлын дараа {qty:,} хувьцаа болсон</translation>
    </message>
    <message>
      <source>Trade {number}, {when}: {deal} for {account}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>Хэлцэл {number}, {when}: {deal}, данс {account}</translation>
    </message>
    <message>
      <source>Claimed for {claimed_for}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{claimed_for} дансанд авах хүсэлттэй</translation>
    </message>
    <message>
      <source>Taken over by {account}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{account} дансанд шилжсэн</translation>
    </message>
    <message>
      <source>Claim declined</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>Хүсэлтээс татгалзсан</translation>
    </message>
    <message>
      <source>delisted</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>хасагдсан</translation>
    </message>
    <message>
      <source>suspended</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>түдгэлзсэн</translation>
    </message>
    <message>
      <source>halted</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>зогссон</translation>
    </message>
    <message>
      <source>halted until {when}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{when} хүртэл зогссон</translation>
    </message>
    <message>
      <source>{kind} call, extension {extensions}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{kind} дуудлага, сунгалт {extensions}</translation>
    </message>
    <message>
      <source>{kind} call</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{kind} дуудлага</translation>
    </message>
    <message>
      <source>below band</source>
      <extracomment>terminal/state/carried.py</extracomment>
      <translation>хязгаараас доош</translation>
    </message>
    <message>
      <source>above band</source>
      <extracomment>terminal/state/carried.py</extracomment>
      <translation>хязгаараас дээш</translation>
    </message>
    <message>
      <source>Connecting</source>
      <extracomment>terminal/state/terminal.py</extracomment>
      <translation>Холбогдож байна</translation>
    </message>
    <message>
      <source>Making a practice market, with a few days of trading behind it…</source>
      <extracomment>ui/app.py</extracomment>
      <translation>Хэдэн өдрийн арилжааны түүхтэй дадлагын зах зээл үүсгэж байна…</translation>
    </message>
    <message>
      <source>Openbell cannot start</source>
      <extracomment>ui/app.py</extracomment>
      <translation>Openbell эхэлж чадсангүй</translation>
    </message>
    <message>
      <source>Something went wrong in the window; your orders are safe. See {log_file}</source>
      <extracomment>ui/app.py</extracomment>
      <translation>Цонхонд алдаа гарлаа; таны захиалга хэвээр. Дэлгэрэнгүй: {log_file}</translation>
    </message>
    <message>
      <source>Auction</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Дуудлага</translation>
    </message>
    <message>
      <source>Day</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Өдөр</translation>
    </message>
    <message>
      <source>View of the auction</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Дуудлагын харагдац</translation>
    </message>
    <message>
      <source>Table</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Хүснэгт</translation>
    </message>
    <message>
      <source>Rounds</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Ээлж</translation>
    </message>
    <message>
      <source>Demand and supply</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Эрэлт, нийлүүлэлт</translation>
    </message>
    <message>
      <source>Curves</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Муруй</translation>
    </message>
    <message>
      <source>No auction to explain</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Тайлбарлах дуудлага алга</translation>
    </message>
    <message>
      <source>Each call appears here as it runs. Pick a day to see its past auctions.</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Явагдаж буй дуудлага энд харагдана. Өмнөх дуудлагыг өдрөө сонгож харна уу.</translation>
    </message>
    <message>
      <source>{qty:,} traded at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{qty:,} ширхэг {price} үнээр арилжигдсан</translation>
    </message>
    <message>
      <source>{qty:,} would trade at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{qty:,} ширхэг {price} үнээр арилжигдана</translation>
    </message>
    <message>
      <source>Nothing would trade yet</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Одоогоор хэлцэл хийгдэхгүй</translation>
    </message>
    <message>
      <source>The call now running</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Одоогийн дуудлага</translation>
    </message>
    <message>
      <source>{time} · {qty:,} at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{time} · {qty:,} @ {price}</translation>
    </message>
    <message>
      <source>Cumulative quantities</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Хуримтлагдсан тоо</translation>
    </message>
    <message>
      <source>No limit order waits.</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Хүлээгдэж буй хязгаарт захиалга алга.</translation>
    </message>
    <message>
      <source>Price</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Үнэ</translation>
    </message>
    <message>
      <source>Demand</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Эрэлт</translation>
    </message>
    <message>
      <source>Supply</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Нийлүүлэлт</translation>
    </message>
    <message>
      <source>Left over</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Үлдэгдэл</translation>
    </message>
    <message>
      <source>{qty:,} B</source>
      <comment>buyers left over</comment>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>{qty:,} А</translation>
    </message>
    <message>
      <source>{qty:,} S</source>
      <comment>sellers left over</comment>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>{qty:,} З</translation>
    </message>
    <message>
      <source>Allocation by rounds</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Ээлжээр хуваарилалт</translation>
    </message>
    <message>
      <source>Half</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Хагас</translation>
    </message>
    <message>
      <source>Rest</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Үлдсэн</translation>
    </message>
    <message>
      <source>Order</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Захиалга</translation>
    </message>
    <message>
      <source>Size</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Хэмжээ</translation>
    </message>
    <message>
      <source>Gets</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Ногдох</translation>
    </message>
    <message>
      <source>Yours</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Таных</translation>
    </message>
    <message>
      <source>Member</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Гишүүн</translation>
    </message>
    <message>
      <source>Customer</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Харилцагч</translation>
    </message>
    <message>
      <source>Curve</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>Муруй</translation>
    </message>
    <message>
      <source>Cumulative depth</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>Хуримтлагдсан гүн</translation>
    </message>
    <message>
      <source>Solid: all that is bid at a price or above. Dashed: all offered at it or below.</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>Бүтэн шугам: тухайн үнэ ба дээших авах. Тасархай: тухайн үнэ ба дооших зарах.</translation>
    </message>
    <message>
      <source>The book's cumulative depth will appear here.</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>Самбарын хуримтлагдсан гүн энд харагдана.</translation>
    </message>
    <message>
      <source>Heatmap</source>
      <extracomment>ui/charts/heatmap.py</extracomment>
      <translation>Нягтрал</translation>
    </message>
    <message>
      <source>Stronger colour: more resting. ▲ bought, ▼ sold, ◆ auction.</source>
      <extracomment>ui/charts/heatmap.py</extracomment>
      <translation>Тод өнгө: захиалга их. ▲ авсан, ▼ зарсан, ◆ дуудлага.</translation>
    </message>
    <message>
      <source>1m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1м</translation>
    </message>
    <message>
      <source>5m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>5м</translation>
    </message>
    <message>
      <source>15m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>15м</translation>
    </message>
    <message>
      <source>1h</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1ц</translation>
    </message>
    <message>
      <source>1d</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1ө</translation>
    </message>
    <message>
      <source>Chart</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>График</translation>
    </message>
    <message>
      <source>Candles and volume will appear with the first trade.</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>Эхний хэлцлээс хойш лаан график, хэмжээ харагдана.</translation>
    </message>
    <message>
      <source>VWAP {vwap}</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>VWAP {vwap}</translation>
    </message>
    <message>
      <source>Admit students</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Оюутан оруулах</translation>
    </message>
    <message>
      <source>They choose Class &gt; Join a class, and type the address, the code and a name.</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Тэд Анги &gt; Ангид нэгдэх цэсийг сонгож, хаяг, код, нэрээ бичнэ.</translation>
    </message>
    <message>
      <source>Make a join code</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Нэгдэх код үүсгэх</translation>
    </message>
    <message>
      <source>Other computers on this network</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Энэ сүлжээний бусад компьютер</translation>
    </message>
    <message>
      <source>This computer only</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Зөвхөн энэ компьютер</translation>
    </message>
    <message>
      <source>Open to</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Хандах хүрээ</translation>
    </message>
    <message>
      <source>Port</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Порт</translation>
    </message>
    <message>
      <source>10 minutes</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>10 минут</translation>
    </message>
    <message>
      <source>30 minutes</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>30 минут</translation>
    </message>
    <message>
      <source>2 hours</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>2 цаг</translation>
    </message>
    <message>
      <source>Admit nobody new</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Шинээр оруулахгүй</translation>
    </message>
    <message>
      <source>One name a line. Leave it empty to admit any name.</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Мөр бүрд нэг нэр. Хоосон бол дурын нэрээр орно.</translation>
    </message>
    <message>
      <source>The code lasts</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Кодын хугацаа</translation>
    </message>
    <message>
      <source>Roster</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Нэрс</translation>
    </message>
    <message>
      <source>Read a roster…</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Нэрс унших…</translation>
    </message>
    <message>
      <source>Lists (*.csv *.xlsx *.txt)</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Жагсаалт (*.csv *.xlsx *.txt)</translation>
    </message>
    <message>
      <source>Learn a lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Хичээл үзэх</translation>
    </message>
    <message>
      <source>You trade alone among simulated traders, at your own pace.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Та загвар арилжаачидтай ганцаараа, өөрийн хурдаар арилжина.</translation>
    </message>
    <message>
      <source>Open</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Нээх</translation>
    </message>
    <message>
      <source>Teach a class</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Хичээл заах</translation>
    </message>
    <message>
      <source>The clock waits until you start it. Admit the students first.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Таныг эхлүүлтэл цаг явахгүй. Эхлээд оюутнуудаа оруулна уу.</translation>
    </message>
    <message>
      <source>Another lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Өөр хичээл</translation>
    </message>
    <message>
      <source>This round ends. The students come along to the new one.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Энэ үе дуусна. Оюутнууд шинэ үед хамт шилжинэ.</translation>
    </message>
    <message>
      <source>Your own lesson file…</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Өөрийн хичээлийн файл…</translation>
    </message>
    <message>
      <source>Lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Хичээл</translation>
    </message>
    <message>
      <source>Lessons (*.toml)</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Хичээл (*.toml)</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>{minutes} мин</translation>
    </message>
    <message>
      <source>as a supervisor</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>хянагчаар</translation>
    </message>
    <message>
      <source>Debrief: {title}</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>Дүгнэлт: {title}</translation>
    </message>
    <message>
      <source>Security</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>Үнэт цаас</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>Хаах</translation>
    </message>
    <message>
      <source>▲ you bought    ▼ you sold</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>▲ та авсан    ▼ та зарсан</translation>
    </message>
    <message>
      <source>Debrief</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>Дүгнэлт</translation>
    </message>
    <message>
      <source>Projector – Openbell</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Проектор – Openbell</translation>
    </message>
    <message>
      <source>Profit</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Ашиг</translation>
    </message>
    <message>
      <source>Full screen</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Бүтэн дэлгэц</translation>
    </message>
    <message>
      <source>Close the projector</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Проектор хаах</translation>
    </message>
    <message>
      <source>Class &gt; Join a class: {address}</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Анги &gt; Ангид нэгдэх: {address}</translation>
    </message>
    <message>
      <source>Fingerprint
{fingerprint}</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Хурууны хээ
{fingerprint}</translation>
    </message>
    <message>
      <source>Restart the round?</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Үеийг дахин эхлүүлэх үү?</translation>
    </message>
    <message>
      <source>Every account starts afresh. Export this round's marks first if you want them.</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Бүх данс шинээр эхэлнэ. Энэ үеийн дүн хэрэгтэй бол эхлээд экспортлоно уу.</translation>
    </message>
    <message>
      <source>Restart</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Дахин эхлэх</translation>
    </message>
    <message>
      <source>Round</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Үе</translation>
    </message>
    <message>
      <source>Admit students…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Оюутан оруулах…</translation>
    </message>
    <message>
      <source>Start</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Эхлэх</translation>
    </message>
    <message>
      <source>Restart the round…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Дахин эхлэх…</translation>
    </message>
    <message>
      <source>Another lesson…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Өөр хичээл…</translation>
    </message>
    <message>
      <source>Projector</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Проектор</translation>
    </message>
    <message>
      <source>Pause</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Түр зогсоох</translation>
    </message>
    <message>
      <source>Resume</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Сэргээх</translation>
    </message>
    <message>
      <source>at {directions} for {minutes:d} min more</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>{directions}, дахиад {minutes:d} мин</translation>
    </message>
    <message>
      <source>No join code is open</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Хүчинтэй код алга</translation>
    </message>
    <message>
      <source>{here} of {students} here</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Ирц: {here} / {students}</translation>
    </message>
    <message>
      <source>{count:,} student</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>{count:,} оюутан</translation>
    </message>
    <message>
      <source>{count:,} students</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>{count:,} оюутан</translation>
    </message>
    <message>
      <source>awaited: {names}</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ирээгүй: {names}</translation>
    </message>
    <message>
      <source>(not hosted)</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>(сүлжээнд нээгээгүй)</translation>
    </message>
    <message>
      <source>Market makers</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Маркет мейкер</translation>
    </message>
    <message>
      <source>Noise</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Санамсаргүй</translation>
    </message>
    <message>
      <source>Momentum</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Чиг дагагч</translation>
    </message>
    <message>
      <source>Informed</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Мэдээлэлтэй</translation>
    </message>
    <message>
      <source>Volatility, %</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Хэлбэлзэл, %</translation>
    </message>
    <message>
      <source>News and simulated traders</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Мэдээ ба загвар арилжаачид</translation>
    </message>
    <message>
      <source>A headline</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Мэдээний гарчиг</translation>
    </message>
    <message>
      <source>Headline</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Гарчиг</translation>
    </message>
    <message>
      <source>To everyone</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Бүгдэд</translation>
    </message>
    <message>
      <source>To those selected</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Сонгосон хүмүүст</translation>
    </message>
    <message>
      <source>Who hears it</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Хэнд хүргэх</translation>
    </message>
    <message>
      <source>How far the value moves</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Үнэ цэнэ хэр өөрчлөгдөх</translation>
    </message>
    <message>
      <source>Send</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Илгээх</translation>
    </message>
    <message>
      <source>Value moves</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Үнэ цэнийн өөрчлөлт</translation>
    </message>
    <message>
      <source>This lesson has no simulated traders</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Энэ хичээлд загвар арилжаачин байхгүй</translation>
    </message>
    <message>
      <source>Hidden value {value}</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Далд үнэ цэнэ {value}</translation>
    </message>
    <message>
      <source>Adjusted. The students are not told.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Тохирууллаа. Оюутнуудад мэдэгдэхгүй.</translation>
    </message>
    <message>
      <source>Type a headline, or say how far the value moves.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Гарчиг эсвэл үнэ цэнийн өөрчлөлтийг оруулна уу.</translation>
    </message>
    <message>
      <source>Select students in the table first.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Эхлээд хүснэгтээс оюутан сонгоно уу.</translation>
    </message>
    <message>
      <source>Sent to {students}.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Илгээлээ: {students}.</translation>
    </message>
    <message>
      <source>everyone</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>бүгд</translation>
    </message>
    <message>
      <source>Moved.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Өөрчиллөө.</translation>
    </message>
    <message>
      <source>Answer</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Хариулах</translation>
    </message>
    <message>
      <source>Only your first answer counts</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Зөвхөн эхний хариулт тооцогдоно</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Хийсэн</translation>
    </message>
    <message>
      <source>Wrong</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Буруу</translation>
    </message>
    <message>
      <source>To do</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Хийх</translation>
    </message>
    <message>
      <source>Start the lesson</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Хичээл эхлэх</translation>
    </message>
    <message>
      <source>Start again</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Дахин эхлэх</translation>
    </message>
    <message>
      <source>Brief</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Заавар</translation>
    </message>
    <message>
      <source>{points} points</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>{points} оноо</translation>
    </message>
    <message>
      <source>Students</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Оюутнууд</translation>
    </message>
    <message>
      <source>Nobody has joined yet. Choose Admit students to get a join code.</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Хэн ч нэгдээгүй байна. «Оюутан оруулах» товчоор код авна уу.</translation>
    </message>
    <message>
      <source>Rank</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Байр</translation>
    </message>
    <message>
      <source>Student</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Оюутан</translation>
    </message>
    <message>
      <source>Link</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Холболт</translation>
    </message>
    <message>
      <source>here</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>байгаа</translation>
    </message>
    <message>
      <source>away</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>гарсан</translation>
    </message>
    <message>
      <source>vs VWAP</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>VWAP зөрүү</translation>
    </message>
    <message>
      <source>vs arrival</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Эхний зөрүү</translation>
    </message>
    <message>
      <source>Inventory</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Нөөц</translation>
    </message>
    <message>
      <source>Export marks…</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Дүн экспортлох…</translation>
    </message>
    <message>
      <source>Release the name</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Нэр чөлөөлөх</translation>
    </message>
    <message>
      <source>Let this student come back from another computer</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Энэ оюутныг өөр компьютерээс орохыг зөвшөөрөх</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Хадгаллаа: {name}</translation>
    </message>
    <message>
      <source>{student} may now join from another computer</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>{student} одоо өөр компьютерээс орж болно</translation>
    </message>
    <message>
      <source>Select a student</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Оюутан сонгоно уу</translation>
    </message>
    <message>
      <source>Student's orders</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Оюутны захиалга</translation>
    </message>
    <message>
      <source>Side</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Тал</translation>
    </message>
    <message>
      <source>Symbol</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Симбол</translation>
    </message>
    <message>
      <source>Quantity</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Тоо</translation>
    </message>
    <message>
      <source>Filled</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Биелсэн</translation>
    </message>
    <message>
      <source>Average</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Дундаж</translation>
    </message>
    <message>
      <source>Status</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Төлөв</translation>
    </message>
    <message>
      <source>Attributes</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Нөхцөл</translation>
    </message>
    <message>
      <source>Student's position</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Оюутны позиц</translation>
    </message>
    <message>
      <source>Position</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Позиц</translation>
    </message>
    <message>
      <source>Class</source>
      <extracomment>ui/classroom/workspace.py</extracomment>
      <translation>Анги</translation>
    </message>
    <message>
      <source>Prices under both rulebooks</source>
      <extracomment>ui/compare/chart.py</extracomment>
      <translation>Хоёр журмаарх ханш</translation>
    </message>
    <message>
      <source>A simulated day</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Загварчилсан өдөр</translation>
    </message>
    <message>
      <source>A scenario</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Сценари</translation>
    </message>
    <message>
      <source>A LOBSTER file</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>LOBSTER файл</translation>
    </message>
    <message>
      <source>Order flows (*.scenario *.csv *.gz)</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Захиалгын урсгал (*.scenario *.csv *.gz)</translation>
    </message>
    <message>
      <source>Choose a flow and two rulebooks. For a rulebook of your own, type its file's path.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Урсгал болон хоёр журам сонгоно уу. Өөрийн журам бол файлын замыг бичнэ.</translation>
    </message>
    <message>
      <source>Measure</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Үзүүлэлт</translation>
    </message>
    <message>
      <source>First</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Эхнийх</translation>
    </message>
    <message>
      <source>Second</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Хоёр дахь</translation>
    </message>
    <message>
      <source>Compare two rulebooks</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Хоёр журам харьцуулах</translation>
    </message>
    <message>
      <source>The figures will appear here.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Үзүүлэлтүүд энд харагдана.</translation>
    </message>
    <message>
      <source>Results</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Үр дүн</translation>
    </message>
    <message>
      <source>Choose…</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Сонгох…</translation>
    </message>
    <message>
      <source>Order flow</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Захиалгын урсгал</translation>
    </message>
    <message>
      <source>Compare</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Харьцуулах</translation>
    </message>
    <message>
      <source>Seed</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Эх тоо</translation>
    </message>
    <message>
      <source>File</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Файл</translation>
    </message>
    <message>
      <source>Choose the file.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Файлаа сонгоно уу.</translation>
    </message>
    <message>
      <source>Running the flow under both rulebooks…</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Урсгалыг хоёр журмаар ажиллуулж байна…</translation>
    </message>
    <message>
      <source>First, solid: {name}</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Эхнийх, бүтэн шугам: {name}</translation>
    </message>
    <message>
      <source>Second, dashed: {name}</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Хоёр дахь, тасархай: {name}</translation>
    </message>
    <message>
      <source>No font here has the {script} script. Install {font}, then start Openbell again.</source>
      <extracomment>ui/framework/languages.py</extracomment>
      <translation>{script} бичгийн фонт алга. {font} суулгаад Openbell-ийг дахин эхлүүлнэ үү.</translation>
    </message>
    <message>
      <source>No font here has the {script} script. Install {font} (on Debian and Ubuntu, the package fonts-noto-core), then start Openbell again.</source>
      <extracomment>ui/framework/languages.py</extracomment>
      <translation>{script} бичгийн фонт алга. {font} (Debian, Ubuntu дээр fonts-noto-core багц) суулгаад Openbell-ийг дахин эхлүүлнэ үү.</translation>
    </message>
    <message>
      <source>Wash trades</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Хуурамч хэлцэл</translation>
    </message>
    <message>
      <source>Spoofing or layering</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Хуурамч захиалга</translation>
    </message>
    <message>
      <source>Marking the close</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Хаалтын ханшид нөлөөлөх</translation>
    </message>
    <message>
      <source>Abnormal price</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Хэвийн бус ханш</translation>
    </message>
    <message>
      <source>Abnormal volume</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Хэвийн бус хэмжээ</translation>
    </message>
    <message>
      <source>Order-to-trade ratio</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Захиалга/хэлцлийн харьцаа</translation>
    </message>
    <message>
      <source>Suspicious trading will appear here.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Сэжигтэй арилжаа энд харагдана.</translation>
    </message>
    <message>
      <source>Alert</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Дохио</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Цаг</translation>
    </message>
    <message>
      <source>Pattern</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Хэлбэр</translation>
    </message>
    <message>
      <source>Firm</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Брокер</translation>
    </message>
    <message>
      <source>Account</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Данс</translation>
    </message>
    <message>
      <source>Hide closed</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Хаасныг нуух</translation>
    </message>
    <message>
      <source>Close the alert…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Дохио хаах…</translation>
    </message>
    <message>
      <source>Escalate…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Уламжлах…</translation>
    </message>
    <message>
      <source>Thresholds…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Босго…</translation>
    </message>
    <message>
      <source>Select an alert to see its evidence.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Нотолгоог нь харах дохиогоо сонгоно уу.</translation>
    </message>
    <message>
      <source>{status} by {user}, {time}: {note}</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>{status}, {user}, {time}: {note}</translation>
    </message>
    <message>
      <source>Escalate</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Уламжлах</translation>
    </message>
    <message>
      <source>Escalate alert {number}?</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>{number} дугаартай дохиог уламжлах уу?</translation>
    </message>
    <message>
      <source>Close alert {number}?</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>{number} дугаартай дохиог хаах уу?</translation>
    </message>
    <message>
      <source>A usual order is the security's recent average. 100 basis points are 1%.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Ердийн захиалга нь үнэт цаасны сүүлийн үеийн дундаж. 100 суурь нэгж нь 1%.</translation>
    </message>
    <message>
      <source>Change the thresholds</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Босго өөрчлөх</translation>
    </message>
    <message>
      <source>Change</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Өөрчлөх</translation>
    </message>
    <message>
      <source>Alert {number}: {names} in {symbol}</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Дохио {number}: {names}, {symbol}</translation>
    </message>
    <message>
      <source>Evidence</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>Нотолгоо</translation>
    </message>
    <message>
      <source>□ order   × cancel   ● trade   line: price   shaded: episode</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>□ захиалга   × цуцлалт   ● хэлцэл   шугам: ханш   сүүдэр: тохиолдол</translation>
    </message>
    <message>
      <source>{time} {deed}: {side} {qty:,} at {price}, order {order_id}</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>{time} {deed}: {side} {qty:,} @ {price}, захиалга {order_id}</translation>
    </message>
    <message>
      <source>Audit</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>Аудит</translation>
    </message>
    <message>
      <source>From</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>Эхлэх</translation>
    </message>
    <message>
      <source>To</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>Дуусах</translation>
    </message>
    <message>
      <source>Search who, what, why or outcome…</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>Хэн, юу, яагаад, үр дүнгээр хайх…</translation>
    </message>
    <message>
      <source>to</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>–</translation>
    </message>
    <message>
      <source>Today's block orders will appear here. A block trades once both sides are in.</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Өнөөдрийн багц захиалга энд харагдана. Хоёр тал нь ормогц хэлцэл хийгдэнэ.</translation>
    </message>
    <message>
      <source>Your id</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Таны дугаар</translation>
    </message>
    <message>
      <source>Key in a side…</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Тал оруулах…</translation>
    </message>
    <message>
      <source>A block needs a security and two accounts.</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Багцад үнэт цаас, хоёр данс шаардлагатай.</translation>
    </message>
    <message>
      <source>Key in one side of a block</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Багцын нэг талыг оруулах</translation>
    </message>
    <message>
      <source>Enter</source>
      <comment>key in</comment>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Оруулах</translation>
    </message>
    <message>
      <source>{name} (firm {firm})</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>{name} (брокер {firm})</translation>
    </message>
    <message>
      <source>Contra firm</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Нөгөө тал</translation>
    </message>
    <message>
      <source>from {lower} to {upper}</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>{lower} – {upper}</translation>
    </message>
    <message>
      <source>At least {min_qty:,}, priced {prices} ({article}).</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Доод тал нь {min_qty:,}, үнэ {prices} ({article}).</translation>
    </message>
    <message>
      <source>Enter the {field}</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Оруулна уу: {field}</translation>
    </message>
    <message>
      <source>Any age</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Бүх хоног</translation>
    </message>
    <message>
      <source>Before today</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Өнөөдрөөс өмнөх</translation>
    </message>
    <message>
      <source>3 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>3 ба дээш өдөр</translation>
    </message>
    <message>
      <source>7 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>7 ба дээш өдөр</translation>
    </message>
    <message>
      <source>14 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>14 ба дээш өдөр</translation>
    </message>
    <message>
      <source>Carried orders</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Шилжсэн захиалга</translation>
    </message>
    <message>
      <source>No open GTC or GTD order matches. They appear here from entry until they end.</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Тохирох идэвхтэй GTC, GTD захиалга алга. Тэдгээр нь дуусах хүртлээ энд харагдана.</translation>
    </message>
    <message>
      <source>Open</source>
      <comment>quantity not yet filled</comment>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Үлдсэн</translation>
    </message>
    <message>
      <source>Today's band</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Өдрийн хязгаар</translation>
    </message>
    <message>
      <source>Flag</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Тэмдэг</translation>
    </message>
    <message>
      <source>Age, days</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Хоног</translation>
    </message>
    <message>
      <source>All firms</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Бүх брокер</translation>
    </message>
    <message>
      <source>All securities</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Бүх үнэт цаас</translation>
    </message>
    <message>
      <source>GTC and GTD</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>GTC ба GTD</translation>
    </message>
    <message>
      <source>Validity</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Хугацаа</translation>
    </message>
    <message>
      <source>Age</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Хоног</translation>
    </message>
    <message>
      <source>Outside the band only</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Зөвхөн хязгаараас гарсан</translation>
    </message>
    <message>
      <source>{orders}, {flagged:,} outside the band</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{orders}, {flagged:,} нь хязгаараас гарсан</translation>
    </message>
    <message>
      <source>{count:,} order</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{count:,} захиалга</translation>
    </message>
    <message>
      <source>{count:,} orders</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{count:,} захиалга</translation>
    </message>
    <message>
      <source>Trading control</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Удирдлага</translation>
    </message>
    <message>
      <source>Cause</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Шалтгаан</translation>
    </message>
    <message>
      <source>Halt…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Зогсоох…</translation>
    </message>
    <message>
      <source>Resume…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Сэргээх…</translation>
    </message>
    <message>
      <source>Halt and close…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Зогсоож хаах…</translation>
    </message>
    <message>
      <source>Extend or end a call…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Дуудлага сунгах, дуусгах…</translation>
    </message>
    <message>
      <source>Set the limits…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Хязгаар тогтоох…</translation>
    </message>
    <message>
      <source>Dynamic limits…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Динамик хязгаар…</translation>
    </message>
    <message>
      <source>Freeze a limit…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Хязгаар царцаах…</translation>
    </message>
    <message>
      <source>Corporate action…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Компанийн үйл явдал…</translation>
    </message>
    <message>
      <source>Withdraw a corporate action…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Үйл явдлыг буцаан татах…</translation>
    </message>
    <message>
      <source>All-or-none notice…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>AON мэдэгдэл…</translation>
    </message>
    <message>
      <source>Notice…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Мэдэгдэл…</translation>
    </message>
    <message>
      <source>Market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Зах зээл</translation>
    </message>
    <message>
      <source>More</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Бусад</translation>
    </message>
    <message>
      <source>Its orders can then only be cancelled. With no end, the halt lasts across days.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Захиалгыг нь зөвхөн цуцалж болно. Хугацаа заагаагүй бол зогсолт өдөр дамжина.</translation>
    </message>
    <message>
      <source>Halt {symbol}</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{symbol} зогсоох</translation>
    </message>
    <message>
      <source>Resume {symbol}</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{symbol} сэргээх</translation>
    </message>
    <message>
      <source>In {everything}, orders can then only be cancelled, at most until the close.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Хамрах нь: {everything}. Хамгийн удаандаа хаалт хүртэл захиалгыг зөвхөн цуцалж болно.</translation>
    </message>
    <message>
      <source>Halt the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Зах зээлийг зогсоох</translation>
    </message>
    <message>
      <source>if empty, members are told the reason</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>хоосон бол гишүүдэд шалтгааныг мэдэгдэнэ</translation>
    </message>
    <message>
      <source>until it is lifted</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>сэргээх хүртэл</translation>
    </message>
    <message>
      <source>A timed halt lasts 1 to {max_halt_minutes:,} minutes.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Хугацаатай зогсолт 1–{max_halt_minutes:,} минут үргэлжилнэ.</translation>
    </message>
    <message>
      <source>Announcement</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Зарлал</translation>
    </message>
    <message>
      <source>Minutes</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Минут</translation>
    </message>
    <message>
      <source>Post a notice</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Мэдэгдэл нийтлэх</translation>
    </message>
    <message>
      <source>Every member sees it at once.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Бүх гишүүнд шууд харагдана.</translation>
    </message>
    <message>
      <source>Post</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Нийтлэх</translation>
    </message>
    <message>
      <source>Notice</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Мэдэгдэл</translation>
    </message>
    <message>
      <source>Resume the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Зах зээлийг сэргээх</translation>
    </message>
    <message>
      <source>The day ends now in {everything}: closing prices are set and day orders expire. This cannot be undone. Members are told the reason.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Арилжааны өдөр одоо дуусна ({everything}): хаалтын ханш тогтож, өдрийн захиалгын хугацаа дуусна. Буцаах боломжгүй. Гишүүдэд шалтгааныг мэдэгдэнэ.</translation>
    </message>
    <message>
      <source>Halt and close the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Зах зээлийг зогсоож хаах</translation>
    </message>
    <message>
      <source>the one security</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>цорын ганц үнэт цаас</translation>
    </message>
    <message>
      <source>all {count:,} securities</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>бүх {count:,} үнэт цаас</translation>
    </message>
    <message>
      <source>In continuous trading, a re-opening call of {minutes} comes first.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Тасралтгүй арилжааны үед эхлээд дахин нээх дуудлага {minutes} явагдана.</translation>
    </message>
    <message>
      <source>{count:,} minute</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{count:,} минут</translation>
    </message>
    <message>
      <source>{count:,} minutes</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{count:,} минут</translation>
    </message>
    <message>
      <source>Overview</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Тойм</translation>
    </message>
    <message>
      <source>{left} left, {qty:,} to trade · {cause}</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>{left} үлдсэн, {qty:,} арилжигдана · {cause}</translation>
    </message>
    <message>
      <source>To a limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Хязгаар хүртэл</translation>
    </message>
    <message>
      <source>To a breaker or dynamic limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Таслуур, динамик хязгаар хүртэл</translation>
    </message>
    <message>
      <source>Turnover</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Үнийн дүн</translation>
    </message>
    <message>
      <source>Call or halt</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Дуудлага, зогсолт</translation>
    </message>
    <message>
      <source>In a call</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Дуудлагад</translation>
    </message>
    <message>
      <source>Halted</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Зогссон</translation>
    </message>
    <message>
      <source>Near a limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Хязгаарт ойр</translation>
    </message>
    <message>
      <source>Open alerts</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Нээлттэй дохио</translation>
    </message>
    <message>
      <source>Error claims</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Алдааны хүсэлт</translation>
    </message>
    <message>
      <source>Connected users</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Холбогдсон хэрэглэгч</translation>
    </message>
    <message>
      <source>None over the network</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Сүлжээгээр хэн ч алга</translation>
    </message>
    <message>
      <source>A customer's</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Харилцагчийн</translation>
    </message>
    <message>
      <source>The firm's own</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Брокерын өөрийн</translation>
    </message>
    <message>
      <source>none: no cash check</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>хоосон бол мөнгө шалгахгүй</translation>
    </message>
    <message>
      <source>Counts against foreign limits</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Гадаадын хязгаарт тооцно</translation>
    </message>
    <message>
      <source>optional</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>заавал биш</translation>
    </message>
    <message>
      <source>Investor id</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Хөрөнгө оруулагчийн дугаар</translation>
    </message>
    <message>
      <source>Investor class</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Хөрөнгө оруулагчийн ангилал</translation>
    </message>
    <message>
      <source>Nationality</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Харьяалал</translation>
    </message>
    <message>
      <source>Enter the firm and the account.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Брокер, дансыг оруулна уу.</translation>
    </message>
    <message>
      <source>Kind</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Төрөл</translation>
    </message>
    <message>
      <source>Opening cash</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Эхний үлдэгдэл</translation>
    </message>
    <message>
      <source>Foreign</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Гадаад</translation>
    </message>
    <message>
      <source>Open an account</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Данс нээх</translation>
    </message>
    <message>
      <source>A firm that does not exist yet starts with this account.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Бүртгэлгүй брокер энэ данстайгаа шинээр үүснэ.</translation>
    </message>
    <message>
      <source>Accounts</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Данс</translation>
    </message>
    <message>
      <source>Accounts will appear here, with their cash.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Дансууд мөнгөн үлдэгдлийн хамт энд харагдана.</translation>
    </message>
    <message>
      <source>Owner</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Эзэмшигч</translation>
    </message>
    <message>
      <source>Settled cash</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Бэлэн мөнгө</translation>
    </message>
    <message>
      <source>Receivable</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Авлага</translation>
    </message>
    <message>
      <source>Payable</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Өглөг</translation>
    </message>
    <message>
      <source>Fees owed</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Төлөх шимтгэл</translation>
    </message>
    <message>
      <source>Available</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Боломжит</translation>
    </message>
    <message>
      <source>Open an account…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Данс нээх…</translation>
    </message>
    <message>
      <source>Holdings</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Эзэмшил</translation>
    </message>
    <message>
      <source>Move shares…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Хувьцааны гүйлгээ…</translation>
    </message>
    <message>
      <source>Move cash…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Мөнгөн гүйлгээ…</translation>
    </message>
    <message>
      <source>no nationality</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>иргэншил заагаагүй</translation>
    </message>
    <message>
      <source>Holdings of {name}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Эзэмшил: {name}</translation>
    </message>
    <message>
      <source>It holds nothing.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Үнэт цаас алга.</translation>
    </message>
    <message>
      <source>Only settled shares that no sale or open order needs can be withdrawn.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Тооцоо нь хийгдсэн, хэлцэл, захиалгад түгжигдээгүй хувьцааг л гаргаж болно.</translation>
    </message>
    <message>
      <source>Direction</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Чиглэл</translation>
    </message>
    <message>
      <source>Move shares of {account}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>{account} дансны хувьцааны гүйлгээ</translation>
    </message>
    <message>
      <source>Move</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Гүйцэтгэх</translation>
    </message>
    <message>
      <source>The amount must be above 0.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Дүн 0-ээс их байх ёстой.</translation>
    </message>
    <message>
      <source>Only settled cash that no purchase, fee or open order needs can be withdrawn.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Тооцоо нь хийгдсэн, хэлцэл, шимтгэл, захиалгад түгжигдээгүй мөнгийг л гаргаж болно.</translation>
    </message>
    <message>
      <source>Move cash of {account}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>{account} дансны мөнгөн гүйлгээ</translation>
    </message>
    <message>
      <source>Amount</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Дүн</translation>
    </message>
    <message>
      <source>Deposit</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Орлого</translation>
    </message>
    <message>
      <source>Withdraw</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Зарлага</translation>
    </message>
    <message>
      <source>Holiday</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Амралтын өдөр</translation>
    </message>
    <message>
      <source>Calendar</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Хуанли</translation>
    </message>
    <message>
      <source>Holidays to come, and days with other hours, will appear here.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Ирэх амралтын болон өөр хуваарьтай өдрүүд энд харагдана.</translation>
    </message>
    <message>
      <source>Date</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Огноо</translation>
    </message>
    <message>
      <source>Detail</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Тайлбар</translation>
    </message>
    <message>
      <source>Add a holiday…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Амралт нэмэх…</translation>
    </message>
    <message>
      <source>Remove it…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Хасах…</translation>
    </message>
    <message>
      <source>Change the hours…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Хуваарь өөрчлөх…</translation>
    </message>
    <message>
      <source>In the rulebook</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Журамд заасан</translation>
    </message>
    <message>
      <source>Other hours</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Өөр хуваарь</translation>
    </message>
    <message>
      <source>Add a holiday</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Амралтын өдөр нэмэх</translation>
    </message>
    <message>
      <source>Settlements and expiries move past it.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Төлбөр тооцоо, дуусах хугацаа хойшилно.</translation>
    </message>
    <message>
      <source>Add</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Нэмэх</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Нэр</translation>
    </message>
    <message>
      <source>Trade on {day}?</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>{day} өдөр арилжаа явуулах уу?</translation>
    </message>
    <message>
      <source>{detail} is then no holiday here.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Тэгвэл {detail} амралтын өдөрт тооцогдохгүй.</translation>
    </message>
    <message>
      <source>Remove</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Хасах</translation>
    </message>
    <message>
      <source>Restore the usual hours of {day}?</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>{day} өдрийн ердийн хуваарийг сэргээх үү?</translation>
    </message>
    <message>
      <source>Restore</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Сэргээх</translation>
    </message>
    <message>
      <source>Hours of {day}</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>{day} өдрийн хуваарь</translation>
    </message>
    <message>
      <source>When each phase starts. Members are told.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Үе шат бүрийн эхлэх цаг. Гишүүдэд мэдэгдэнэ.</translation>
    </message>
    <message>
      <source>Firms</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Брокер</translation>
    </message>
    <message>
      <source>Firms will appear here. A firm starts with its first account.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Брокерууд энд харагдана. Брокер анхны данстайгаа үүснэ.</translation>
    </message>
    <message>
      <source>Open orders</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Идэвхтэй захиалга</translation>
    </message>
    <message>
      <source>Largest order</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Дээд захиалга</translation>
    </message>
    <message>
      <source>Largest value</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Дээд дүн</translation>
    </message>
    <message>
      <source>the rulebook's</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>журмын дагуу</translation>
    </message>
    <message>
      <source>Kill switch</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Хориг</translation>
    </message>
    <message>
      <source>⚠ engaged</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>⚠ хоригтой</translation>
    </message>
    <message>
      <source>New firm…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Шинэ брокер…</translation>
    </message>
    <message>
      <source>Order limits…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Захиалгын хязгаар…</translation>
    </message>
    <message>
      <source>Agreed fee…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Тохирсон шимтгэл…</translation>
    </message>
    <message>
      <source>Kill switch…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Хориг…</translation>
    </message>
    <message>
      <source>no limit</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>хязгааргүй</translation>
    </message>
    <message>
      <source>Order limits of {firm}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Захиалгын хязгаар: {firm}</translation>
    </message>
    <message>
      <source>They bind new orders and amendments.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Шинэ захиалга, өөрчлөлтөд үйлчилнэ.</translation>
    </message>
    <message>
      <source>Set</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Тогтоох</translation>
    </message>
    <message>
      <source>Largest quantity</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Дээд тоо</translation>
    </message>
    <message>
      <source>the rulebook's; like 0.25%</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>журмын дагуу; жишээ нь 0.25%</translation>
    </message>
    <message>
      <source>Agreed fee of {firm}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Тохирсон шимтгэл: {firm}</translation>
    </message>
    <message>
      <source>One rate on each side of every trade.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Бүх хэлцлийн тал бүрд нэг хувь.</translation>
    </message>
    <message>
      <source>Rate</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Хувь</translation>
    </message>
    <message>
      <source>its {orders}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>түүний {orders}</translation>
    </message>
    <message>
      <source>{count:,} open order</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{count:,} идэвхтэй захиалга</translation>
    </message>
    <message>
      <source>{count:,} open orders</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{count:,} идэвхтэй захиалга</translation>
    </message>
    <message>
      <source>Lift the kill switch of {name}?</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{name}: хоригийг арилгах уу?</translation>
    </message>
    <message>
      <source>New orders are taken again.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Шинэ захиалгыг дахин хүлээн авна.</translation>
    </message>
    <message>
      <source>Lift</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Арилгах</translation>
    </message>
    <message>
      <source>This cancels {orders}, carried ones too, and refuses new ones until it is lifted.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Шилжсэнийг оролцуулан {orders} цуцлагдаж, хориг арилтал шинэ захиалга авахгүй.</translation>
    </message>
    <message>
      <source>Engage the kill switch of {name}?</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{name}: хориг тавих уу?</translation>
    </message>
    <message>
      <source>Engage</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Хориглох</translation>
    </message>
    <message>
      <source>unknown</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>тодорхойгүй</translation>
    </message>
    <message>
      <source>the rulebook's; like 8%</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>журмын дагуу; жишээ нь 8%</translation>
    </message>
    <message>
      <source>None, as before a delisting</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Байхгүй, бүртгэлээс хасахын өмнөх шиг</translation>
    </message>
    <message>
      <source>Class</source>
      <comment>of security</comment>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Ангилал</translation>
    </message>
    <message>
      <source>Shares issued</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Нийт хувьцаа</translation>
    </message>
    <message>
      <source>Foreign limit, in shares</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Гадаадын хязгаар, ширхгээр</translation>
    </message>
    <message>
      <source>Price limits</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Үнийн хязгаар</translation>
    </message>
    <message>
      <source>Securities</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Үнэт цаас</translation>
    </message>
    <message>
      <source>Reference</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Жишиг</translation>
    </message>
    <message>
      <source>Breakers</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Таслуур</translation>
    </message>
    <message>
      <source>Foreign limit</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Гадаад хязгаар</translation>
    </message>
    <message>
      <source>Notes</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Тэмдэглэл</translation>
    </message>
    <message>
      <source>List a security…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Үнэт цаас бүртгэх…</translation>
    </message>
    <message>
      <source>Change…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Өөрчлөх…</translation>
    </message>
    <message>
      <source>Suspend…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Түдгэлзүүлэх…</translation>
    </message>
    <message>
      <source>Delist…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Бүртгэлээс хасах…</translation>
    </message>
    <message>
      <source>Relist…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Дахин бүртгэх…</translation>
    </message>
    <message>
      <source>new issue</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>шинэ гаргалт</translation>
    </message>
    <message>
      <source>no limits</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>хязгааргүй</translation>
    </message>
    <message>
      <source>A new issue, and this is its offer price</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Шинэ үнэт цаас, энэ нь санал болгох үнэ</translation>
    </message>
    <message>
      <source>A symbol is one word.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Симбол нэг үг байна.</translation>
    </message>
    <message>
      <source>Reference price</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Жишиг ханш</translation>
    </message>
    <message>
      <source>First day</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Эхний өдөр</translation>
    </message>
    <message>
      <source>List a security</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Үнэт цаас бүртгэх</translation>
    </message>
    <message>
      <source>It joins the present phase at once.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Одоогийн үе шатанд шууд орно.</translation>
    </message>
    <message>
      <source>List</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Бүртгэх</translation>
    </message>
    <message>
      <source>It applies at once. Open orders that a new tick or lot does not fit are cancelled.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Шууд үйлчилнэ. Шинэ үнийн алхам, лотод тохирохгүй идэвхтэй захиалга цуцлагдана.</translation>
    </message>
    <message>
      <source>Change {symbol}</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} өөрчлөх</translation>
    </message>
    <message>
      <source>Its orders stay, and can be cancelled. Members are told the reason. Resume, under Trading control, ends it.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Захиалга нь үлдэх бөгөөд цуцалж болно. Гишүүдэд шалтгааныг мэдэгдэнэ. Удирдлага хуудасны Сэргээх товчоор дуусгана.</translation>
    </message>
    <message>
      <source>Suspend {symbol}?</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} түдгэлзүүлэх үү?</translation>
    </message>
    <message>
      <source>Suspend</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Түдгэлзүүлэх</translation>
    </message>
    <message>
      <source>Every open order in it is cancelled, and it cannot trade unless it is relisted. Trades still settle. Members are told the reason.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Бүх идэвхтэй захиалга нь цуцлагдаж, дахин бүртгэхээс нааш арилжигдахгүй. Хэлцлийн тооцоо хийгдэнэ. Гишүүдэд шалтгааныг мэдэгдэнэ.</translation>
    </message>
    <message>
      <source>Delist {symbol}?</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} бүртгэлээс хасах уу?</translation>
    </message>
    <message>
      <source>Delist</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Хасах</translation>
    </message>
    <message>
      <source>{symbol} is not delisted.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} бүртгэлээс хасагдаагүй байна.</translation>
    </message>
    <message>
      <source>It joins the present phase at once. Accounts keep the shares that they hold.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Одоогийн үе шатанд шууд орно. Дансанд байгаа хувьцаа хэвээр үлдэнэ.</translation>
    </message>
    <message>
      <source>Relist {symbol}</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} дахин бүртгэх</translation>
    </message>
    <message>
      <source>Users</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Хэрэглэгч</translation>
    </message>
    <message>
      <source>Users who can log in over the network will appear here.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Сүлжээгээр нэвтрэх эрхтэй хэрэглэгчид энд харагдана.</translation>
    </message>
    <message>
      <source>User</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Хэрэглэгч</translation>
    </message>
    <message>
      <source>Role</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Үүрэг</translation>
    </message>
    <message>
      <source>Connections</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Холболт</translation>
    </message>
    <message>
      <source>Login</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Нэвтрэх эрх</translation>
    </message>
    <message>
      <source>⚠ disabled</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>⚠ хаасан</translation>
    </message>
    <message>
      <source>Add a user…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Хэрэглэгч нэмэх…</translation>
    </message>
    <message>
      <source>New password…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Шинэ нууц үг…</translation>
    </message>
    <message>
      <source>Disable or enable…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Эрх хаах, нээх…</translation>
    </message>
    <message>
      <source>Password</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Нууц үг</translation>
    </message>
    <message>
      <source>Add a user</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Хэрэглэгч нэмэх</translation>
    </message>
    <message>
      <source>A trader uses all of one firm's accounts.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Арилжаачин нэг брокерын бүх дансыг ашиглана.</translation>
    </message>
    <message>
      <source>New password for {user}</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Шинэ нууц үг: {user}</translation>
    </message>
    <message>
      <source>Their sessions end at once.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Холболт нь шууд сална.</translation>
    </message>
    <message>
      <source>Enable</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Эрх нээх</translation>
    </message>
    <message>
      <source>Disable</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Эрх хаах</translation>
    </message>
    <message>
      <source>They can log in again.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Дахин нэвтрэх боломжтой болно.</translation>
    </message>
    <message>
      <source>They are cut off at once. Their orders stay.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Холболт нь шууд сална. Захиалга нь үлдэнэ.</translation>
    </message>
    <message>
      <source>Enable {user}?</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>{user}: эрхийг нээх үү?</translation>
    </message>
    <message>
      <source>Disable {user}?</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>{user}: эрхийг хаах уу?</translation>
    </message>
    <message>
      <source>every open order that they entered</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>түүний оруулсан бүх идэвхтэй захиалга</translation>
    </message>
    <message>
      <source>at least 8 characters</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>доод тал нь 8 тэмдэгт</translation>
    </message>
    <message>
      <source>Outcome</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Үр дүн</translation>
    </message>
    <message>
      <source>Open</source>
      <comment>the day's first price</comment>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Нээлт</translation>
    </message>
    <message>
      <source>Close</source>
      <comment>the closing price</comment>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Хаалт</translation>
    </message>
    <message>
      <source>Search…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Хайх…</translation>
    </message>
    <message>
      <source>Search {title}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Хайх: {title}</translation>
    </message>
    <message>
      <source>Refresh</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Шинэчлэх</translation>
    </message>
    <message>
      <source>Export…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Экспорт…</translation>
    </message>
    <message>
      <source>Previous</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Өмнөх</translation>
    </message>
    <message>
      <source>Next</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Дараах</translation>
    </message>
    <message>
      <source>Saved {rows} to {path}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{rows} хадгаллаа: {path}</translation>
    </message>
    <message>
      <source>{count:,} row</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{count:,} мөр</translation>
    </message>
    <message>
      <source>{count:,} rows</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{count:,} мөр</translation>
    </message>
    <message>
      <source>Saving {name}…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{name} хадгалж байна…</translation>
    </message>
    <message>
      <source>Not saved: {cause}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Хадгалсангүй: {cause}</translation>
    </message>
    <message>
      <source>the venue did not answer</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>бирж хариу өгсөнгүй</translation>
    </message>
    <message>
      <source>Not saved: {text}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Хадгалсангүй: {text}</translation>
    </message>
    <message>
      <source>Reading…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Уншиж байна…</translation>
    </message>
    <message>
      <source>{first:,}–{last:,} of {rows}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{first:,}–{last:,} / {rows}</translation>
    </message>
    <message>
      <source>{rows} so far</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>одоогоор {rows}</translation>
    </message>
    <message>
      <source>No rows.</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Мөр алга.</translation>
    </message>
    <message>
      <source>Export</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Экспорт</translation>
    </message>
    <message>
      <source>Reports</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>Тайлан</translation>
    </message>
    <message>
      <source>Report</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>Тайлан</translation>
    </message>
    <message>
      <source>Latest day</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>Сүүлийн өдөр</translation>
    </message>
    <message>
      <source>Any firm</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>Бүх брокер</translation>
    </message>
    <message>
      <source>Client id</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Өөрийн дугаар</translation>
    </message>
    <message>
      <source>No order matches. Earlier days' orders are in the reports.</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Тохирох захиалга алга. Өмнөх өдрүүдийнх тайланд бий.</translation>
    </message>
    <message>
      <source>Any security</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Бүх үнэт цаас</translation>
    </message>
    <message>
      <source>Any side</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Бүх тал</translation>
    </message>
    <message>
      <source>Book</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Самбар</translation>
    </message>
    <message>
      <source>Any book</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Бүх самбар</translation>
    </message>
    <message>
      <source>Any validity</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Бүх хугацаа</translation>
    </message>
    <message>
      <source>Any status</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Бүх төлөв</translation>
    </message>
    <message>
      <source>Order or client id</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Захиалгын дугаар</translation>
    </message>
    <message>
      <source>Mass cancel…</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Бөөнөөр цуцлах…</translation>
    </message>
    <message>
      <source>{orders}, {still_open:,} open</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{orders}, {still_open:,} идэвхтэй</translation>
    </message>
    <message>
      <source>{found}; listing the first {count:,}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{found}; эхний {count:,} нь харагдаж байна</translation>
    </message>
    <message>
      <source>and {firms}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>болон {firms}</translation>
    </message>
    <message>
      <source>{count:,} more firm</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>өөр {count:,} брокер</translation>
    </message>
    <message>
      <source>{count:,} more firms</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>өөр {count:,} брокер</translation>
    </message>
    <message>
      <source>
Orders that arrive after this preview are spared.</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>
Үүнээс хойш ирсэн захиалга цуцлагдахгүй.</translation>
    </message>
    <message>
      <source>Cancel {what} of {firms}?</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{what} ({firms}) цуцлах уу?</translation>
    </message>
    <message>
      <source>{count:,} firm</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} брокер</translation>
    </message>
    <message>
      <source>{count:,} firms</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} брокер</translation>
    </message>
    <message>
      <source>Cancel {what}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{what} цуцлах</translation>
    </message>
    <message>
      <source>For today. A buy above the new limits, or a sell below them, expires at once.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Өнөөдөр үйлчилнэ. Шинэ хязгаараас дээших авах, дооших зарах захиалга шууд хүчингүй болно.</translation>
    </message>
    <message>
      <source>Set the limits of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol}: хязгаар тогтоох</translation>
    </message>
    <message>
      <source>Set the limits</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Хязгаар тогтоох</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Доод хязгаар</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Дээд хязгаар</translation>
    </message>
    <message>
      <source>Change their width</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Өргөнийг өөрчлөх</translation>
    </message>
    <message>
      <source>Lift them</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Арилгах</translation>
    </message>
    <message>
      <source>Restore the usual</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Хэвд оруулах</translation>
    </message>
    <message>
      <source>For today. A width is a percentage like 12%, or an amount like 0.15.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Өнөөдөр үйлчилнэ. Өргөнийг хувиар (12%) эсвэл дүнгээр (0.15) заана.</translation>
    </message>
    <message>
      <source>Dynamic limits of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol}: динамик хязгаар</translation>
    </message>
    <message>
      <source>Apply</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Оруулах</translation>
    </message>
    <message>
      <source>Action</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Үйлдэл</translation>
    </message>
    <message>
      <source>Width</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Өргөн</translation>
    </message>
    <message>
      <source>Holds a limit at its price, once trades have reached it on {needed} trading days running.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Ханш арилжааны {needed} өдөр дараалан хязгаарт хүрсэн бол хязгаарыг тэр үнэд нь барина.</translation>
    </message>
    <message>
      <source>Freeze a limit of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol}: хязгаар царцаах</translation>
    </message>
    <message>
      <source>Freeze</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Царцаах</translation>
    </message>
    <message>
      <source>Limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Хязгаар</translation>
    </message>
    <message>
      <source>Trading days</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Арилжааны өдөр</translation>
    </message>
    <message>
      <source>Split or merger</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Хуваах, нэгтгэх</translation>
    </message>
    <message>
      <source>Stock dividend</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Хувьцаан ногдол ашиг</translation>
    </message>
    <message>
      <source>Rights issue</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Тэргүүн ээлжийн эрх</translation>
    </message>
    <message>
      <source>On the ex-date the base price changes. A split or a dividend also scales holdings and cancels open orders, including a running all-or-none auction.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Эрх салах өдөр суурь ханш өөрчлөгдөнө. Хуваалт, ногдол ашгийн үед эзэмшлийг дахин тооцож, нээлттэй захиалгыг, үүний дотор явагдаж буй AON дуудлагыг цуцална.</translation>
    </message>
    <message>
      <source>These are already announced, and a new one applies on top of them. To correct one, withdraw it first.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Эдгээрийг аль хэдийн зарласан бөгөөд шинэ нь дээр нь нэмэгдэж хэрэгжинэ. Засах бол эхлээд буцаан татна уу.</translation>
    </message>
    <message>
      <source>Corporate action of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol}: компанийн үйл явдал</translation>
    </message>
    <message>
      <source>Announce</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Зарлах</translation>
    </message>
    <message>
      <source>Shares before</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Өмнөх хувьцаа</translation>
    </message>
    <message>
      <source>Shares after</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Дараах хувьцаа</translation>
    </message>
    <message>
      <source>Issue price</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Гаргах үнэ</translation>
    </message>
    <message>
      <source>Record date</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Бүртгэлийн өдөр</translation>
    </message>
    <message>
      <source>Ex-date</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Эрх салах өдөр</translation>
    </message>
    <message>
      <source>{symbol} has no corporate action to withdraw.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol}: буцаан татах компанийн үйл явдал алга.</translation>
    </message>
    <message>
      <source>Withdraw a corporate action of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol}: компанийн үйл явдлыг буцаан татах</translation>
    </message>
    <message>
      <source>It will not take effect. Members are told that it is withdrawn.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Энэ нь хэрэгжихгүй. Буцаан татсаныг гишүүдэд мэдэгдэнэ.</translation>
    </message>
    <message>
      <source>Withdraw it</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Буцаан татах</translation>
    </message>
    <message>
      <source>Give the notice</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Мэдэгдэл гаргах</translation>
    </message>
    <message>
      <source>Withdraw the notice</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Мэдэгдлийг буцаах</translation>
    </message>
    <message>
      <source>The firm can then start one auction, for exactly this quantity. Members are told the side and the quantity, but not the firm.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Үүний дараа брокер яг энэ тоогоор нэг дуудлага эхлүүлж болно. Гишүүдэд тал, тоог мэдэгдэх боловч брокерыг нэрлэхгүй.</translation>
    </message>
    <message>
      <source>All-or-none notice for {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol}: AON мэдэгдэл</translation>
    </message>
    <message>
      <source>The whole market's call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Нийт зах зээлийн дуудлага</translation>
    </message>
    <message>
      <source>{symbol}'s own call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Зөвхөн {symbol} дуудлага</translation>
    </message>
    <message>
      <source>Extend it</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Сунгах</translation>
    </message>
    <message>
      <source>End it now</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Одоо дуусгах</translation>
    </message>
    <message>
      <source>Extend it by at least a minute.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Доод тал нь нэг минутаар сунгана уу.</translation>
    </message>
    <message>
      <source>Extend or end a call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Дуудлага сунгах, дуусгах</translation>
    </message>
    <message>
      <source>A call that ends holds its auction.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Дуудлага дуусахад захиалгууд тулгагдана.</translation>
    </message>
    <message>
      <source>Call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Дуудлага</translation>
    </message>
    <message>
      <source>Each side of today's and unsettled trades will appear here.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Өнөөдрийн болон тооцоо хийгдээгүй хэлцлийн тал бүр энд харагдана.</translation>
    </message>
    <message>
      <source>Trade</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Хэлцэл</translation>
    </message>
    <message>
      <source>Note</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Тайлбар</translation>
    </message>
    <message>
      <source>Trade number</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Хэлцлийн дугаар</translation>
    </message>
    <message>
      <source>Claims and corrections only</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Зөвхөн хүсэлт, залруулга</translation>
    </message>
    <message>
      <source>Approve the claim…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Зөвшөөрөх…</translation>
    </message>
    <message>
      <source>Decline it…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Татгалзах…</translation>
    </message>
    <message>
      <source>The exchange's error…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Биржийн алдаа…</translation>
    </message>
    <message>
      <source>Cancel the trade…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Хэлцэл цуцлах…</translation>
    </message>
    <message>
      <source>No application waits on this side of the trade.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Хэлцлийн энэ талд хүлээгдэж буй хүсэлт алга.</translation>
    </message>
    <message>
      <source>Approve</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Зөвшөөрөх</translation>
    </message>
    <message>
      <source>Decline</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Татгалзах</translation>
    </message>
    <message>
      <source>{trade}
{firm} applies to take it into {claimed_for}: {note}</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
{firm} үүнийг {claimed_for} дансанд авах хүсэлт гаргав: {note}</translation>
    </message>
    <message>
      <source>Approve the claim on trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{number} дугаартай хэлцлийн хүсэлтийг зөвшөөрөх үү?</translation>
    </message>
    <message>
      <source>Decline the claim on trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{number} дугаартай хэлцлийн хүсэлтээс татгалзах уу?</translation>
    </message>
    <message>
      <source>{firm} has no own account to take the trade over. Open one first.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{firm} брокерт хэлцлийг шилжүүлж авах өөрийн данс алга. Эхлээд данс нээнэ үү.</translation>
    </message>
    <message>
      <source>{trade}
The member takes it over, and the exchange pays for any loss.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
Гишүүн шилжүүлж авах ба алдагдлыг бирж төлнө.</translation>
    </message>
    <message>
      <source>Correct the exchange's error in trade {number}</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{number} дугаартай хэлцэл дэх биржийн алдааг залруулах</translation>
    </message>
    <message>
      <source>Correct</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Залруулах</translation>
    </message>
    <message>
      <source>Own account</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Өөрийн данс</translation>
    </message>
    <message>
      <source>Compensation</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Нөхөн төлбөр</translation>
    </message>
    <message>
      <source>{trade}
Both sides' shares, cash and fees are put back. That day's close stands, with the limits that came from it. The orders are not restored.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
Хоёр талын хувьцаа, мөнгө, шимтгэл буцна. Тэр өдрийн хаалтын ханш болон түүнээс тооцсон хязгаар хэвээр үлдэнэ. Захиалга сэргэхгүй.</translation>
    </message>
    <message>
      <source>{trade}
Both sides' shares, cash and fees are put back, and the day's figures follow. The orders are not restored.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
Хоёр талын хувьцаа, мөнгө, шимтгэл буцаж, өдрийн дүн шинэчлэгдэнэ. Захиалга сэргэхгүй.</translation>
    </message>
    <message>
      <source>Cancel trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{number} дугаартай хэлцлийг цуцлах уу?</translation>
    </message>
    <message>
      <source>Cancel the trade</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Хэлцэл цуцлах</translation>
    </message>
    <message>
      <source>Log</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>Лог</translation>
    </message>
    <message>
      <source>Market news, and what happens to carried orders, will appear here.</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>Зах зээлийн мэдээ, шилжсэн захиалгын өөрчлөлт энд харагдана.</translation>
    </message>
    <message>
      <source>Operations</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>Хяналт</translation>
    </message>
    <message>
      <source>No order outlasts the day on this venue.</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>Энэ биржид захиалга дараагийн өдөрт шилждэггүй.</translation>
    </message>
    <message>
      <source>{firm}, account {account}: {order}; {filled:,} filled.
A new price or a larger quantity goes to the back of the queue.</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>{firm}, данс {account}: {order}; {filled:,} биелсэн.
Үнийг өөрчлөх, тоог нэмэхэд дарааллын сүүлд орно.</translation>
    </message>
    <message>
      <source>Amend order {order_id}</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Захиалга {order_id} өөрчлөх</translation>
    </message>
    <message>
      <source>Amend</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Өөрчлөх</translation>
    </message>
    <message>
      <source>Market</source>
      <comment>order type</comment>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Зах зээлийн</translation>
    </message>
    <message>
      <source>Total quantity</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Нийт тоо</translation>
    </message>
    <message>
      <source>Last day</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Дуусах өдөр</translation>
    </message>
    <message>
      <source>Until</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Дуусах цаг</translation>
    </message>
    <message>
      <source>Stop price</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Стоп үнэ</translation>
    </message>
    <message>
      <source>Nothing has been changed.</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Юу ч өөрчлөөгүй байна.</translation>
    </message>
    <message>
      <source>Entered</source>
      <extracomment>ui/orders/columns.py</extracomment>
      <translation>Оруулсан</translation>
    </message>
    <message>
      <source>Part filled</source>
      <extracomment>ui/orders/columns.py</extracomment>
      <translation>Хэсэгчлэн</translation>
    </message>
    <message>
      <source>By</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>Хэн</translation>
    </message>
    <message>
      <source>Event</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>Үйл явдал</translation>
    </message>
    <message>
      <source>{order}; {filled:,} filled</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>{order}; {filled:,} биелсэн</translation>
    </message>
    <message>
      <source>Account {account} · {owner}</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>Данс {account} · {owner}</translation>
    </message>
    <message>
      <source>Order {order_id}: {status}</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>Захиалга {order_id}: {status}</translation>
    </message>
    <message>
      <source>Amend…</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Өөрчлөх…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Цуцлах</translation>
    </message>
    <message>
      <source>Cancel all shown…</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Харагдаж буйг цуцлах…</translation>
    </message>
    <message>
      <source>History</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Түүх</translation>
    </message>
    <message>
      <source>No open order is shown.</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Идэвхтэй захиалга харагдахгүй байна.</translation>
    </message>
    <message>
      <source>and {count:,} more</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>болон өөр {count:,}</translation>
    </message>
    <message>
      <source>Cancel {what}?</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>{what} цуцлах уу?</translation>
    </message>
    <message>
      <source>Cancelled {orders}</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>{orders} цуцлагдлаа</translation>
    </message>
    <message>
      <source>Cancelled {done:,} of {count:,}. {text}</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Цуцалсан: {done:,} / {count:,}. {text}</translation>
    </message>
    <message>
      <source>Settled</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Үлдэгдэл</translation>
    </message>
    <message>
      <source>Pending buy</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Орох</translation>
    </message>
    <message>
      <source>Pending sell</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Гарах</translation>
    </message>
    <message>
      <source>Shadow (open sells)</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Түгжсэн (зарах)</translation>
    </message>
    <message>
      <source>Available to sell</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Зарж болох</translation>
    </message>
    <message>
      <source>From the file</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Файлаас</translation>
    </message>
    <message>
      <source>Cyrillic (1251)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Кирилл (1251)</translation>
    </message>
    <message>
      <source>Western (1252)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Баруун Европ (1252)</translation>
    </message>
    <message>
      <source>Central European (1250)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Төв Европ (1250)</translation>
    </message>
    <message>
      <source>Greek (1253)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Грек (1253)</translation>
    </message>
    <message>
      <source>Turkish (1254)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Турк (1254)</translation>
    </message>
    <message>
      <source>Arabic (1256)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Араб (1256)</translation>
    </message>
    <message>
      <source>Baltic (1257)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Балти (1257)</translation>
    </message>
    <message>
      <source>Vietnamese (1258)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Вьетнам (1258)</translation>
    </message>
    <message>
      <source>Thai (874)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Тай (874)</translation>
    </message>
    <message>
      <source>Chinese (GB18030)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Хятад (GB18030)</translation>
    </message>
    <message>
      <source>From a CSV or XLSX file, or pasted. Every row is applied, or none is.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>CSV, XLSX файлаас эсвэл хуулж буулгана. Бүх мөр орно, эсвэл нэг нь ч орохгүй.</translation>
    </message>
    <message>
      <source>Import {name}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Импорт: {name}</translation>
    </message>
    <message>
      <source>Point: 1,234.5</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Цэг: 1,234.5</translation>
    </message>
    <message>
      <source>Comma: 1.234,5</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Таслал: 1.234,5</translation>
    </message>
    <message>
      <source>Day first</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Өдөр эхэнд</translation>
    </message>
    <message>
      <source>Month first</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Сар эхэнд</translation>
    </message>
    <message>
      <source>Columns: {names}.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Багана: {names}.</translation>
    </message>
    <message>
      <source>Preview</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Урьдчилан харах</translation>
    </message>
    <message>
      <source>Reason</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Шалтгаан</translation>
    </message>
    <message>
      <source>Choose a file…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Файл сонгох…</translation>
    </message>
    <message>
      <source>Paste rows</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Мөр буулгах</translation>
    </message>
    <message>
      <source>Save a template…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Загвар хадгалах…</translation>
    </message>
    <message>
      <source>Encoding</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Кодчилол</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Бутархайн тэмдэг</translation>
    </message>
    <message>
      <source>Dates</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Огноо</translation>
    </message>
    <message>
      <source>Sheet</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Хуудас</translation>
    </message>
    <message>
      <source>Give a reason. It goes on record.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Шалтгаанаа бичнэ үү. Бүртгэлд үлдэнэ.</translation>
    </message>
    <message>
      <source>Spreadsheets (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Хүснэгт (*.csv *.tsv *.txt *.xlsx);;Бүх файл (*)</translation>
    </message>
    <message>
      <source>The clipboard</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Түр санах ой</translation>
    </message>
    <message>
      <source>Save a template</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Загвар хадгалах</translation>
    </message>
    <message>
      <source>Checking with the venue…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Биржээр шалгуулж байна…</translation>
    </message>
    <message>
      <source>Rows imported: {count:,}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Импортолсон мөр: {count:,}</translation>
    </message>
    <message>
      <source>Rows: {count:,}; {bad:,} with a problem, so nothing is applied.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Мөр: {count:,}; {bad:,} нь алдаатай тул юу ч орохгүй.</translation>
    </message>
    <message>
      <source>Rows: {count:,}; all are ready.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Мөр: {count:,}; бүгд бэлэн.</translation>
    </message>
    <message>
      <source>Note: {note}.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Тайлбар: {note}.</translation>
    </message>
    <message>
      <source>Row {row}: {problem}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Мөр {row}: {problem}</translation>
    </message>
    <message>
      <source>Import…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Импорт…</translation>
    </message>
    <message>
      <source>Row</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Мөр</translation>
    </message>
    <message>
      <source>Read as</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Уншсан нь</translation>
    </message>
    <message>
      <source>Problem</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Алдаа</translation>
    </message>
    <message>
      <source>Accepted</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Бүртгэсэн</translation>
    </message>
    <message>
      <source>Amended</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Өөрчилсөн</translation>
    </message>
    <message>
      <source>Cancelled</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Цуцалсан</translation>
    </message>
    <message>
      <source>Expired</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Дууссан</translation>
    </message>
    <message>
      <source>Refused</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Татгалзсан</translation>
    </message>
    <message>
      <source>Triggered</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Идэвхэжсэн</translation>
    </message>
    <message>
      <source>Block</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Багц</translation>
    </message>
    <message>
      <source>Correction</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Залруулга</translation>
    </message>
    <message>
      <source>News</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Мэдээ</translation>
    </message>
    <message>
      <source>Fees</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Шимтгэл</translation>
    </message>
    <message>
      <source>Fill</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Биелэлт</translation>
    </message>
    <message>
      <source>Alarm</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Түгшүүр</translation>
    </message>
    <message>
      <source>Messages</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Мессеж</translation>
    </message>
    <message>
      <source>Acceptances, refusals, fills and market news will appear here.</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Захиалгын бүртгэл, татгалзал, биелэлт, зах зээлийн мэдээ энд харагдана.</translation>
    </message>
    <message>
      <source>Message</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Мессеж</translation>
    </message>
    <message>
      <source>All messages</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Бүх мессеж</translation>
    </message>
    <message>
      <source>Kind of message</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Мессежийн төрөл</translation>
    </message>
    <message>
      <source>PRE</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ӨМНӨ</translation>
    </message>
    <message>
      <source>AUC</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ДУУД</translation>
    </message>
    <message>
      <source>OPEN</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>НЭЭЛ</translation>
    </message>
    <message>
      <source>LAST</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>СҮҮЛ</translation>
    </message>
    <message>
      <source>POST</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>ДАРАА</translation>
    </message>
    <message>
      <source>Change</source>
      <comment>of a price</comment>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>Өөрчлөлт</translation>
    </message>
    <message>
      <source>State</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>Төлөв</translation>
    </message>
    <message>
      <source>Securities will appear here as they are listed.</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>Бүртгэгдсэн үнэт цаас энд харагдана.</translation>
    </message>
    <message>
      <source>Time of day</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Цаг</translation>
    </message>
    <message>
      <source>Replay speed</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Давталтын хурд</translation>
    </message>
    <message>
      <source>Go to a time</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Цаг руу очих</translation>
    </message>
    <message>
      <source>Type a time and press Enter</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Цаг бичээд Enter дарна уу</translation>
    </message>
    <message>
      <source>Step &amp;back</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Алхам &amp;ухрах</translation>
    </message>
    <message>
      <source>&amp;Play</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>&amp;Тоглуулах</translation>
    </message>
    <message>
      <source>Step &amp;forward</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Алхам у&amp;рагшлах</translation>
    </message>
    <message>
      <source>List more orders</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Илүү олон захиалга</translation>
    </message>
    <message>
      <source>REPLAY</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>ДАВТАЛТ</translation>
    </message>
    <message>
      <source>Type a time like 11:15:00.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Цагийг 11:15:00 хэлбэрээр бичнэ үү.</translation>
    </message>
    <message>
      <source>Step {step:,} of {steps:,}</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Алхам {step:,} / {steps:,}</translation>
    </message>
    <message>
      <source>Opening the day…</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Өдрийг нээж байна…</translation>
    </message>
    <message>
      <source>Reading the day: {read}%. The slider covers what has been read.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Өдрийг уншиж байна: {read}%. Гулсуур уншсан хэсгийг хамарна.</translation>
    </message>
    <message>
      <source>{left_out:,} orders that ended earlier, and their fills, are not listed.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Өмнө дууссан {left_out:,} захиалга, тэдгээрийн биелэлт жагсаалтад ороогүй.</translation>
    </message>
    <message>
      <source>&amp;Pause</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>&amp;Түр зогсоох</translation>
    </message>
    <message>
      <source>Play</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Тоглуулах</translation>
    </message>
    <message>
      <source>The rounds that were learnt or taught on this computer.</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Энэ компьютер дээр үзсэн, заасан үеүд.</translation>
    </message>
    <message>
      <source>Replay a past round</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Өмнөх үеийг давтах</translation>
    </message>
    <message>
      <source>Another journal…</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Өөр журнал…</translation>
    </message>
    <message>
      <source>Journal</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Журнал</translation>
    </message>
    <message>
      <source>Journals (*.sqlite3)</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Журнал (*.sqlite3)</translation>
    </message>
    <message>
      <source>Close the replay</source>
      <extracomment>ui/replay/window.py</extracomment>
      <translation>Давталтыг хаах</translation>
    </message>
    <message>
      <source>Workspace</source>
      <extracomment>ui/screen/market_screen.py</extracomment>
      <translation>Ажлын талбар</translation>
    </message>
    <message>
      <source>{stale}. What you see may be out of date.</source>
      <extracomment>ui/screen/market_screen.py</extracomment>
      <translation>{stale}. Харагдаж буй мэдээлэл хуучирсан байж магадгүй.</translation>
    </message>
    <message>
      <source>Notices</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>Мэдэгдэл</translation>
    </message>
    <message>
      <source>All notices</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>Бүх мэдэгдэл</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>Хаах</translation>
    </message>
    <message>
      <source>Notices to members</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>Гишүүдэд өгсөн мэдэгдэл</translation>
    </message>
    <message>
      <source>Venue state</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Биржийн төлөв</translation>
    </message>
    <message>
      <source>Clock speed</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Цагийн хурд</translation>
    </message>
    <message>
      <source>S&amp;lower</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>&amp;Удаан</translation>
    </message>
    <message>
      <source>&amp;Faster</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>&amp;Хурдан</translation>
    </message>
    <message>
      <source>Skip to the &amp;next phase</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Дараагийн үе &amp;шат руу</translation>
    </message>
    <message>
      <source>Skip to the next &amp;day</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Дараагийн &amp;өдөр рүү</translation>
    </message>
    <message>
      <source>Paused · {day}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Зогссон · {day}</translation>
    </message>
    <message>
      <source>&amp;Run</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>&amp;Явуулах</translation>
    </message>
    <message>
      <source>skipping ahead…</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>алгасаж байна…</translation>
    </message>
    <message>
      <source>lifts in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>сэргэх хүртэл {left}</translation>
    </message>
    <message>
      <source>auction in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>тулгалт хүртэл {left}</translation>
    </message>
    <message>
      <source>{what} in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>{what} хүртэл {left}</translation>
    </message>
    <message>
      <source>{link} · hosted on port {hosting}</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{link} · {hosting} портод нээлттэй</translation>
    </message>
    <message>
      <source>○ Stale</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>○ Хуучирсан</translation>
    </message>
    <message>
      <source>{who}, firm {firm}</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{who}, брокер {firm}</translation>
    </message>
    <message>
      <source>{who}, market operations</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{who}, арилжааны алба</translation>
    </message>
    <message>
      <source>Bought {qty:,} {symbol}</source>
      <extracomment>ui/screen/toasts.py</extracomment>
      <translation>{qty:,} {symbol} авлаа</translation>
    </message>
    <message>
      <source>Sold {qty:,} {symbol}</source>
      <extracomment>ui/screen/toasts.py</extracomment>
      <translation>{qty:,} {symbol} зарлаа</translation>
    </message>
    <message>
      <source>A font is missing</source>
      <extracomment>ui/shell/appearance.py</extracomment>
      <translation>Фонт дутуу байна</translation>
    </message>
    <message>
      <source>Connect to a venue</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Биржид холбогдох</translation>
    </message>
    <message>
      <source>Ask whoever runs it for its address and your login.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Хаяг, нэвтрэх эрхээ хариуцагчаас нь авна уу.</translation>
    </message>
    <message>
      <source>Connect</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Холбогдох</translation>
    </message>
    <message>
      <source>Join a class</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Ангид нэгдэх</translation>
    </message>
    <message>
      <source>To come back after dropping out, type the same name again.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Тасарсны дараа буцаж орохдоо ижил нэрээ бичнэ үү.</translation>
    </message>
    <message>
      <source>Join</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Нэгдэх</translation>
    </message>
    <message>
      <source>Cancel my orders if the link is lost, except GTC and GTD</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Холболт тасарвал GTC, GTD-ээс бусад захиалгыг минь цуцлах</translation>
    </message>
    <message>
      <source>Address</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Хаяг</translation>
    </message>
    <message>
      <source>Your name</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Таны нэр</translation>
    </message>
    <message>
      <source>Code</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Код</translation>
    </message>
    <message>
      <source>Server</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Сервер</translation>
    </message>
    <message>
      <source>Enter your name and the code.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Нэр, кодоо оруулна уу.</translation>
    </message>
    <message>
      <source>Enter your user and password.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Хэрэглэгчийн нэр, нууц үгээ оруулна уу.</translation>
    </message>
    <message>
      <source>This server is new to you.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Та энэ серверт анх удаа холбогдож байна.</translation>
    </message>
    <message>
      <source>The certificate has CHANGED. Someone may be posing as the server.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Гэрчилгээ ӨӨРЧЛӨГДСӨН байна. Хэн нэгэн серверийг дуурайж байж магадгүй.</translation>
    </message>
    <message>
      <source>{warning} Go on only if whoever runs it sees the same fingerprint.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>{warning} Хариуцагчид нь ижил хурууны хээ харагдаж байвал л үргэлжлүүлнэ үү.</translation>
    </message>
    <message>
      <source>Trust and connect</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Итгэж холбогдох</translation>
    </message>
    <message>
      <source>Connecting…</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Холбогдож байна…</translation>
    </message>
    <message>
      <source>{terminals} will be cut off</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{terminals} сална</translation>
    </message>
    <message>
      <source>{count:,} terminal</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{count:,} терминал</translation>
    </message>
    <message>
      <source>{count:,} terminals</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{count:,} терминал</translation>
    </message>
    <message>
      <source>Nobody is connected now</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>Одоо хэн ч холбогдоогүй байна</translation>
    </message>
    <message>
      <source>End hosting?</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>Сүлжээнээс хаах уу?</translation>
    </message>
    <message>
      <source>Go on</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>Үргэлжлүүлэх</translation>
    </message>
    <message>
      <source>Panels</source>
      <extracomment>ui/shell/focus.py</extracomment>
      <translation>Хэсгүүд</translation>
    </message>
    <message>
      <source>Host this market</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Зах зээлийг сүлжээнд нээх</translation>
    </message>
    <message>
      <source>at least {min_password} characters</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>доод тал нь {min_password} тэмдэгт</translation>
    </message>
    <message>
      <source>Add the login</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Эрх нэмэх</translation>
    </message>
    <message>
      <source>Logins</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Нэвтрэх эрх</translation>
    </message>
    <message>
      <source>The market goes on in this window.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Зах зээл энэ цонхонд үргэлжилнэ.</translation>
    </message>
    <message>
      <source>Stop hosting</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Сүлжээнээс хаах</translation>
    </message>
    <message>
      <source>Start hosting</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Сүлжээнд нээх</translation>
    </message>
    <message>
      <source>Others can then trade on this market from their own terminals.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Бусад хүн өөрийн терминалаас энэ зах зээлд арилжаа хийж болно.</translation>
    </message>
    <message>
      <source>Others choose File &gt; Connect and type the address, or run the command. A browser shows the public page there.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Бусад нь Файл &gt; Холбогдох цэсэнд хаягийг бичих эсвэл командыг ажиллуулна. Энэ хаягаар хөтчид нийтийн хуудас харагдана.</translation>
    </message>
    <message>
      <source>They should see this fingerprint:</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Тэдэнд энэ хурууны хээ харагдах ёстой:</translation>
    </message>
    <message>
      <source>A new firm, funded like yours</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Таныхтай ижил хөрөнгөтэй шинэ брокер</translation>
    </message>
    <message>
      <source>A name is one word.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Нэр нэг үг байна.</translation>
    </message>
    <message>
      <source>There is already a login named {name}.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>{name} нэртэй хэрэглэгч бүртгэлтэй байна.</translation>
    </message>
    <message>
      <source>There is already a firm or an account named {name}.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>{name} нэртэй брокер эсвэл данс бүртгэлтэй байна.</translation>
    </message>
    <message>
      <source>{listed} and {count} more</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>{listed} болон өөр {count}</translation>
    </message>
    <message>
      <source>Nobody can log in yet. Add a login for each person.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Одоогоор хэн ч нэвтэрч чадахгүй. Хүн бүрд эрх нэмнэ үү.</translation>
    </message>
    <message>
      <source>Keys</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Товчлуур</translation>
    </message>
    <message>
      <source>Where</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Хаана</translation>
    </message>
    <message>
      <source>Command</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Команд</translation>
    </message>
    <message>
      <source>Key</source>
      <comment>on the keyboard</comment>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Товч</translation>
    </message>
    <message>
      <source>No command matches.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Тохирох команд алга.</translation>
    </message>
    <message>
      <source>Filter…</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Шүүх…</translation>
    </message>
    <message>
      <source>Filter keys</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Товч шүүх</translation>
    </message>
    <message>
      <source>New key</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Шинэ товч</translation>
    </message>
    <message>
      <source>Assign</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Оноох</translation>
    </message>
    <message>
      <source>Restore all</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Бүгдийг сэргээх</translation>
    </message>
    <message>
      <source>Select a command, press its new key in the box, then Assign. An empty box removes it.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Команд сонгож, нүдэнд шинэ товчоо дараад Оноох дарна. Нүд хоосон бол товчийг хасна.</translation>
    </message>
    <message>
      <source>Select one command first.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Эхлээд нэг команд сонгоно уу.</translation>
    </message>
    <message>
      <source>That key already does this: {text}</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Энэ товч ашиглагдаж байна: {text}</translation>
    </message>
    <message>
      <source>Saved.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Хадгаллаа.</translation>
    </message>
    <message>
      <source>Any table</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Бүх хүснэгт</translation>
    </message>
    <message>
      <source>Anywhere</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Хаана ч</translation>
    </message>
    <message>
      <source>&amp;Layouts</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>&amp;Байрлал</translation>
    </message>
    <message>
      <source>Save the layout as…</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Байрлалыг нэрлэж хадгалах…</translation>
    </message>
    <message>
      <source>Reset the layout</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Байрлалыг хэвд оруулах</translation>
    </message>
    <message>
      <source>Float this panel, or dock it again</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Энэ хэсгийг салгах, буцааж бэхлэх</translation>
    </message>
    <message>
      <source>Delete {name}</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>{name} устгах</translation>
    </message>
    <message>
      <source>Save the layout</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Байрлал хадгалах</translation>
    </message>
    <message>
      <source>With floating panels and their screens.</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Салгасан хэсэг, дэлгэцийнх нь хамт.</translation>
    </message>
    <message>
      <source>Save</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Хадгалах</translation>
    </message>
    <message>
      <source>Give it a name.</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Нэр өгнө үү.</translation>
    </message>
    <message>
      <source>Scenarios (*.scenario)</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Сценари (*.scenario)</translation>
    </message>
    <message>
      <source>Play a scenario</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Сценари тоглуулах</translation>
    </message>
    <message>
      <source>LOBSTER files (*.csv *.gz)</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>LOBSTER файл (*.csv *.gz)</translation>
    </message>
    <message>
      <source>Play real order flow</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Бодит захиалгын урсгал тоглуулах</translation>
    </message>
    <message>
      <source>This market is no longer hosted once you quit.</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Гарвал энэ зах зээл сүлжээнээс хаагдана.</translation>
    </message>
    <message>
      <source>That cannot be opened</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Нээх боломжгүй</translation>
    </message>
    <message>
      <source>It starts with invented securities and simulated traders. Your other markets stay.</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Зохиомол үнэт цаас, загвар арилжаачидтай эхэлнэ. Бусад зах зээл тань хэвээр үлдэнэ.</translation>
    </message>
    <message>
      <source>New practice market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Шинэ дадлагын зах зээл</translation>
    </message>
    <message>
      <source>Open the market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Зах зээл нээх</translation>
    </message>
    <message>
      <source>Your own rulebook file…</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Өөрийн журмын файл…</translation>
    </message>
    <message>
      <source>Rulebook</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Журам</translation>
    </message>
    <message>
      <source>Rulebooks (*.toml)</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Журам (*.toml)</translation>
    </message>
    <message>
      <source>{auctions} a day</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>өдөрт {auctions}</translation>
    </message>
    <message>
      <source>{count:,} auction</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{count:,} дуудлага</translation>
    </message>
    <message>
      <source>{count:,} auctions</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{count:,} дуудлага</translation>
    </message>
    <message>
      <source>continuous trading</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>тасралтгүй арилжаа</translation>
    </message>
    <message>
      <source>{currency} · {style} · books: {books}</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{currency} · {style} · самбар: {books}</translation>
    </message>
    <message>
      <source>Each market resumes where its clock stopped.</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Зах зээл бүр зогссон цагаасаа үргэлжилнэ.</translation>
    </message>
    <message>
      <source>Open a market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Зах зээл нээх</translation>
    </message>
    <message>
      <source>at {day} {time}</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{day} {time}</translation>
    </message>
    <message>
      <source>open now</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>одоо нээлттэй</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Файл</translation>
    </message>
    <message>
      <source>&amp;Order</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Захиалга</translation>
    </message>
    <message>
      <source>C&amp;lass</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Анги</translation>
    </message>
    <message>
      <source>&amp;Clock</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Цаг</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Харах</translation>
    </message>
    <message>
      <source>L&amp;anguage</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Х&amp;эл</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Тусламж</translation>
    </message>
    <message>
      <source>&amp;Keys</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Товчлуур</translation>
    </message>
    <message>
      <source>This market is no longer hosted once you open another.</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Өөр зах зээл нээвэл энэ нь сүлжээнээс хаагдана.</translation>
    </message>
    <message>
      <source>&amp;New market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Шинэ зах зээл…</translation>
    </message>
    <message>
      <source>&amp;Open a market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Зах зээл &amp;нээх…</translation>
    </message>
    <message>
      <source>&amp;Play a scenario…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Сценари тоглуулах…</translation>
    </message>
    <message>
      <source>&amp;Replay a day…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Өдрийг &amp;давтах…</translation>
    </message>
    <message>
      <source>Play real order &amp;flow…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Бодит захиалгын &amp;урсгал тоглуулах…</translation>
    </message>
    <message>
      <source>Compare &amp;two rulebooks…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Хоёр &amp;журам харьцуулах…</translation>
    </message>
    <message>
      <source>&amp;Connect…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Холбогдох…</translation>
    </message>
    <message>
      <source>&amp;Host this market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Зах зээлийг сүлжээнд нээх…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Гарах</translation>
    </message>
    <message>
      <source>&amp;Learn a lesson…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Хичээл &amp;үзэх…</translation>
    </message>
    <message>
      <source>&amp;Teach a class…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Хичээл &amp;заах…</translation>
    </message>
    <message>
      <source>&amp;Join a class…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Ангид &amp;нэгдэх…</translation>
    </message>
    <message>
      <source>&amp;Replay a past round…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Өмнөх үеийг &amp;давтах…</translation>
    </message>
    <message>
      <source>&amp;Buy</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Авах</translation>
    </message>
    <message>
      <source>&amp;Sell</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Зарах</translation>
    </message>
    <message>
      <source>Next boo&amp;k</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Дараагийн &amp;самбар</translation>
    </message>
    <message>
      <source>&amp;Import a basket…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Сагс &amp;импортлох…</translation>
    </message>
    <message>
      <source>Command &amp;line</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Командын мөр</translation>
    </message>
    <message>
      <source>Cancel all my orders</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Бүх захиалгаа цуцлах</translation>
    </message>
    <message>
      <source>Cancel my buys in this security</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Энэ үнэт цаасны авах захиалгаа цуцлах</translation>
    </message>
    <message>
      <source>Cancel my sells in this security</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Энэ үнэт цаасны зарах захиалгаа цуцлах</translation>
    </message>
    <message>
      <source>&amp;Warnings…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>А&amp;нхааруулга…</translation>
    </message>
    <message>
      <source>{title} workspace</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>{title} талбар</translation>
    </message>
    <message>
      <source>{title} panels</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>{title}: хэсгүүд</translation>
    </message>
    <message>
      <source>&amp;Unlock the panels</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Хэсгүүдийн &amp;түгжээг тайлах</translation>
    </message>
    <message>
      <source>Notices of fills and halts</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Биелэлт, зогсолтын мэдэгдэл</translation>
    </message>
    <message>
      <source>Dark theme</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Бараан загвар</translation>
    </message>
    <message>
      <source>Light theme</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Цайвар загвар</translation>
    </message>
    <message>
      <source>Colour-blind colours</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Өнгө ялгадаггүй хүнд зориулсан өнгө</translation>
    </message>
    <message>
      <source>{name} (model-translated)</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>{name} (хиймэл оюуны орчуулга)</translation>
    </message>
    <message>
      <source>Filter</source>
      <extracomment>ui/tables/dialog.py</extracomment>
      <translation>Шүүх</translation>
    </message>
    <message>
      <source>That cannot be saved</source>
      <extracomment>ui/tables/export.py</extracomment>
      <translation>Хадгалах боломжгүй</translation>
    </message>
    <message>
      <source>Export {name}</source>
      <extracomment>ui/tables/export.py</extracomment>
      <translation>Экспорт: {name}</translation>
    </message>
    <message>
      <source>Filter {title}</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>Шүүх: {title}</translation>
    </message>
    <message>
      <source>{words}: done</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>{words}: гүйцэтгэлээ</translation>
    </message>
    <message>
      <source>Select one row first.</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>Эхлээд нэг мөр сонгоно уу.</translation>
    </message>
    <message>
      <source>Nothing matches the filter.</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>Шүүлтэд тохирох зүйл алга.</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>ui/tables/view.py</extracomment>
      <translation>Хуулах</translation>
    </message>
    <message>
      <source>Reset columns</source>
      <extracomment>ui/tables/view.py</extracomment>
      <translation>Баганыг хэвд оруулах</translation>
    </message>
    <message>
      <source>AON</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>AON</translation>
    </message>
    <message>
      <source>All-or-none auctions will appear here, with their best bid and offer.</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Бүхлээр арилжих (AON) дуудлага шилдэг авах, зарах үнийн хамт энд харагдана.</translation>
    </message>
    <message>
      <source>To {side}</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>{side}</translation>
    </message>
    <message>
      <source>Best bid</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Шилдэг авах</translation>
    </message>
    <message>
      <source>Best offer</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Шилдэг зарах</translation>
    </message>
    <message>
      <source>Days left</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Үлдсэн өдөр</translation>
    </message>
    <message>
      <source>Ends at the close on</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Хаалтаар дуусах өдөр</translation>
    </message>
    <message>
      <source>Your part</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Таны оролцоо</translation>
    </message>
    <message>
      <source>Start an auction</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Дуудлага эхлүүлэх</translation>
    </message>
    <message>
      <source>Click an auction to fill the ticket with the price that would lead it.</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Дуудлага дээр товшвол тэргүүлэх үнээр маягт бөглөгдөнө.</translation>
    </message>
    <message>
      <source>You started it</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Та эхлүүлсэн</translation>
    </message>
    <message>
      <source>You lead</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Та тэргүүлж буй</translation>
    </message>
    <message>
      <source>Not started yet</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Хараахан эхлээгүй</translation>
    </message>
    <message>
      <source>Blocks that wait for your side, or for your contra firm's, will appear here.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Таныг эсвэл нөгөө талыг хүлээж буй багц энд харагдана.</translation>
    </message>
    <message>
      <source>Waits for</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Хэнийг хүлээх</translation>
    </message>
    <message>
      <source>You</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Та</translation>
    </message>
    <message>
      <source>Value</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Үнийн дүн</translation>
    </message>
    <message>
      <source>Market operations key in blocks on this venue.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Энэ биржид багцыг арилжааны алба оруулна.</translation>
    </message>
    <message>
      <source>New block</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Шинэ багц</translation>
    </message>
    <message>
      <source>Click a block that waits for you to fill the ticket with your side.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Таныг хүлээж буй багц дээр товшвол таны талаар маягт бөглөгдөнө.</translation>
    </message>
    <message>
      <source>Your side</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Таны тал</translation>
    </message>
    <message>
      <source>Your firm has no own account to take a trade over.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Танай брокерт хэлцэл шилжүүлж авах өөрийн данс алга.</translation>
    </message>
    <message>
      <source>No trade is open to a claim.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Хүсэлт гаргаж болох хэлцэл алга.</translation>
    </message>
    <message>
      <source>any of the latest</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>сүүлийнхээс аль нэг</translation>
    </message>
    <message>
      <source>No such trade is open to a claim.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Хүсэлт гаргаж болох ийм хэлцэл алга.</translation>
    </message>
    <message>
      <source>Apply by {deadline} of the next trading day. If it is approved, your own account takes the trade over.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Арилжааны дараагийн өдрийн {deadline} цагаас өмнө хүсэлт гаргана. Зөвшөөрвөл хэлцэл танай өөрийн дансанд шилжинэ.</translation>
    </message>
    <message>
      <source>Report a trade error</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Хэлцлийн алдаа мэдэгдэх</translation>
    </message>
    <message>
      <source>Apply</source>
      <comment>make an application</comment>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Хүсэлт гаргах</translation>
    </message>
    <message>
      <source>Causes</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Шалтгаан</translation>
    </message>
    <message>
      <source>Ctrl+G, then: buy 100 SYMBOL PRICE</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Ctrl+G, дараа нь: buy 100 СИМБОЛ ҮНЭ</translation>
    </message>
    <message>
      <source>Command line</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Командын мөр</translation>
    </message>
    <message>
      <source>Enter: {order} for {account}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: {order}, данс {account}</translation>
    </message>
    <message>
      <source>Enter: cancel {orders}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: {orders} цуцлах</translation>
    </message>
    <message>
      <source>Enter: an alert when {symbol} trades at {price}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: {symbol} {price} ханшид хүрэхэд дохио өгөх</translation>
    </message>
    <message>
      <source>Enter: show {symbol}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: {symbol} харах</translation>
    </message>
    <message>
      <source>An alert is set for {symbol} at {price}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Дохио тавилаа: {symbol}, {price}</translation>
    </message>
    <message>
      <source>Depth</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>Гүн</translation>
    </message>
    <message>
      <source>Orders gather for the auction. None overlap yet.</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>Дуудлагад захиалга цугларч байна. Үнэ тохироогүй.</translation>
    </message>
    <message>
      <source>{indicative_qty:,} would trade at {indicative_price}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>{indicative_qty:,} ширхэг {indicative_price} үнээр биелнэ</translation>
    </message>
    <message>
      <source>{match}, counting icebergs' hidden parts</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>{match}, айсбергийн далд хэсгийг оруулаад</translation>
    </message>
    <message>
      <source>Orders overlap until the auction: {match}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>Тулгалт хүлээж буй: {match}</translation>
    </message>
    <message>
      <source>{bids:,} bid and {asks:,} ask prices</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>авах {bids:,}, зарах {asks:,} үнэ</translation>
    </message>
    <message>
      <source>Spread {spread} · {levels}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>Спред {spread} · {levels}</translation>
    </message>
    <message>
      <source>Mine</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Би</translation>
    </message>
    <message>
      <source>Total</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Нийт</translation>
    </message>
    <message>
      <source>Bid</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Авах</translation>
    </message>
    <message>
      <source>Ask</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Зарах</translation>
    </message>
    <message>
      <source>Bids and asks will appear here.</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Авах, зарах захиалга энд харагдана.</translation>
    </message>
    <message>
      <source>Executions</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Биелэлт</translation>
    </message>
    <message>
      <source>Today's fills will appear here, each with its fee.</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Өнөөдрийн биелэлт шимтгэлийн хамт энд харагдана.</translation>
    </message>
    <message>
      <source>Net cash</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Цэвэр дүн</translation>
    </message>
    <message>
      <source>Settles</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Тооцоо</translation>
    </message>
    <message>
      <source>Report an error…</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Алдаа мэдэгдэх…</translation>
    </message>
    <message>
      <source>{fills} · fees {fees} {currency} · net cash {net} {currency}</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>{fills} · шимтгэл {fees} {currency} · цэвэр дүн {net} {currency}</translation>
    </message>
    <message>
      <source>{count:,} fill</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>{count:,} биелэлт</translation>
    </message>
    <message>
      <source>{count:,} fills</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>{count:,} биелэлт</translation>
    </message>
    <message>
      <source>Self-trades: allow</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Өөртэйгөө: зөвшөөрөх</translation>
    </message>
    <message>
      <source>Self-trades: cancel resting</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Өөртэйгөө: хуучныг цуцлах</translation>
    </message>
    <message>
      <source>Self-trades: cancel incoming</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Өөртэйгөө: шинийг цуцлах</translation>
    </message>
    <message>
      <source>Shares that this account holds, or has bought, will appear here.</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Энэ дансны эзэмшиж буй болон авсан хувьцаа энд харагдана.</translation>
    </message>
    <message>
      <source>Self-trade prevention</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Өөртэйгөө хэлцэл хийхээс сэргийлэх</translation>
    </message>
    <message>
      <source>available</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>боломжит</translation>
    </message>
    <message>
      <source>settled</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>үлдэгдэл</translation>
    </message>
    <message>
      <source>receivable</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>авлага</translation>
    </message>
    <message>
      <source>payable</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>өглөг</translation>
    </message>
    <message>
      <source>fees owed</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>төлөх шимтгэл</translation>
    </message>
    <message>
      <source>reserved</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>түгжсэн</translation>
    </message>
    <message>
      <source>Cash in {currency}: {amounts_held}</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Мөнгө, {currency}: {amounts_held}</translation>
    </message>
    <message>
      <source>Cash in {currency} (no cash check): {amounts_held}</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Мөнгө, {currency} (шалгахгүй): {amounts_held}</translation>
    </message>
    <message>
      <source>Mine · ahead</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Би · өмнө</translation>
    </message>
    <message>
      <source>Traded</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Арилжсан</translation>
    </message>
    <message>
      <source>Buy at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Энэ үнээр авах</translation>
    </message>
    <message>
      <source>Sell at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Энэ үнээр зарах</translation>
    </message>
    <message>
      <source>Cancel at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Энэ үнэ дээр цуцлах</translation>
    </message>
    <message>
      <source>A click fills the ticket. Drag your order to move it; click it to cancel.</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Товшвол маягт бөглөгдөнө. Захиалгаа чирж зөөнө, товшиж цуцална.</translation>
    </message>
    <message>
      <source>ARMED: a click in Bid buys, and in Ask sells, at once. Esc disarms.</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ШУУД: Авах баганад товшвол шууд авна, Зарахад товшвол зарна. Esc унтраана.</translation>
    </message>
    <message>
      <source>Ladder</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Шат</translation>
    </message>
    <message>
      <source>Arm</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Шууд</translation>
    </message>
    <message>
      <source>Disarm</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Унтраах</translation>
    </message>
    <message>
      <source>Recentre</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Голлуулах</translation>
    </message>
    <message>
      <source>ARMED</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>ШУУД</translation>
    </message>
    <message>
      <source>Size {key}</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Хэмжээ {key}</translation>
    </message>
    <message>
      <source>Keep this as size {key}</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Хэмжээ {key} болгож хадгалах</translation>
    </message>
    <message>
      <source>Your orders will appear here. Send one from the ticket.</source>
      <extracomment>ui/trade/orders.py</extracomment>
      <translation>Таны захиалга энд харагдана. Маягтаас илгээнэ үү.</translation>
    </message>
    <message>
      <source>Open only</source>
      <extracomment>ui/trade/orders.py</extracomment>
      <translation>Зөвхөн идэвхтэй</translation>
    </message>
    <message>
      <source>Positions</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Позиц</translation>
    </message>
    <message>
      <source>What you hold will appear here, with its cost and profit.</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Таны эзэмшил өртөг, ашгийн хамт энд харагдана.</translation>
    </message>
    <message>
      <source>Average cost</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Дундаж өртөг</translation>
    </message>
    <message>
      <source>Mark</source>
      <comment>price that values a position</comment>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Ханш</translation>
    </message>
    <message>
      <source>Unrealised</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Хэрэгжээгүй</translation>
    </message>
    <message>
      <source>Realised</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Хэрэгжсэн</translation>
    </message>
    <message>
      <source>Fees paid</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Шимтгэл</translation>
    </message>
    <message>
      <source>Any account</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Бүх данс</translation>
    </message>
    <message>
      <source>Cash</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Мөнгө</translation>
    </message>
    <message>
      <source>Buying power</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Авах чадвар</translation>
    </message>
    <message>
      <source>The cash and shares that your trades will move, and on which day, will appear here.</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Таны хэлцлээр шилжих мөнгө, хувьцаа өдрөөрөө энд харагдана.</translation>
    </message>
    <message>
      <source>Cash, after fees</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Цэвэр мөнгө</translation>
    </message>
    <message>
      <source>Shares</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Хувьцаа</translation>
    </message>
    <message>
      <source>Type a price and press Enter, to be told when the selected security trades there.</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>Үнэ бичээд Enter дарвал сонгосон үнэт цаас тэр ханшид хүрэхэд мэдэгдэнэ.</translation>
    </message>
    <message>
      <source>When it</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>Нөхцөл</translation>
    </message>
    <message>
      <source>rises to</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>өсөж хүрэх</translation>
    </message>
    <message>
      <source>falls to</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>буурч хүрэх</translation>
    </message>
    <message>
      <source>Set an alert</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>Дохио тавих</translation>
    </message>
    <message>
      <source>{symbol} has traded at {price} or beyond</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>{symbol} {price} ханшид хүрсэн эсвэл давсан</translation>
    </message>
    <message>
      <source>Reached at {time}</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>{time} цагт хүрсэн</translation>
    </message>
    <message>
      <source>Waiting</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>Хүлээж буй</translation>
    </message>
    <message>
      <source>Indicative</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>Урьдчилсан</translation>
    </message>
    <message>
      <source>Day's range</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>Доод – дээд</translation>
    </message>
    <message>
      <source>Quote</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>Ханш</translation>
    </message>
    <message>
      <source>No security is listed yet</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>Бүртгэлтэй үнэт цаас алга</translation>
    </message>
    <message>
      <source>ends in {left} · {cause}</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>дуусахад {left} · {cause}</translation>
    </message>
    <message>
      <source>no match yet</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>үнэ тохироогүй</translation>
    </message>
    <message>
      <source>Rules</source>
      <extracomment>ui/trade/rules.py</extracomment>
      <translation>Дүрэм</translation>
    </message>
    <message>
      <source>* Assumed: the exchange's own text does not give this value.</source>
      <extracomment>ui/trade/rules.py</extracomment>
      <translation>* Таамагласан: биржийн журамд энэ утгыг заагаагүй.</translation>
    </message>
    <message>
      <source>DAY · today</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>DAY · өнөөдөр</translation>
    </message>
    <message>
      <source>GTC · standing</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTC · цуцлах хүртэл</translation>
    </message>
    <message>
      <source>GTD · till a date</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTD · өдөр хүртэл</translation>
    </message>
    <message>
      <source>GTT · till a time</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTT · цаг хүртэл</translation>
    </message>
    <message>
      <source>IOC · any now</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>IOC · шууд хэсгээр</translation>
    </message>
    <message>
      <source>FOK · all now</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>FOK · шууд бүхлээр</translation>
    </message>
    <message>
      <source>OPG · opening</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>OPG · нээлтэд</translation>
    </message>
    <message>
      <source>any</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>дурын</translation>
    </message>
    <message>
      <source>all</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>бүгд</translation>
    </message>
    <message>
      <source>No</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Үгүй</translation>
    </message>
    <message>
      <source>Yes</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Тийм</translation>
    </message>
    <message>
      <source>Type</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Төрөл</translation>
    </message>
    <message>
      <source>Minimum fill</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Доод биелэлт</translation>
    </message>
    <message>
      <source>Show (iceberg)</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Ил (айсберг)</translation>
    </message>
    <message>
      <source>Post only</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Зөвхөн самбарт</translation>
    </message>
    <message>
      <source>choose…</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>сонгох…</translation>
    </message>
    <message>
      <source>Limit</source>
      <comment>order type</comment>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Хязгаарт</translation>
    </message>
    <message>
      <source>The link was lost before the answer. The order is not sent again, and its fate will show here once the link is back.</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Хариу ирэхээс өмнө холболт тасарлаа. Захиалгыг дахин илгээхгүй; холболт сэргэхэд үр дүн нь энд харагдана.</translation>
    </message>
    <message>
      <source>Ticket</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Маягт</translation>
    </message>
    <message>
      <source>No security is listed</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Бүртгэлтэй үнэт цаас алга</translation>
    </message>
    <message>
      <source>Send the order</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Захиалга илгээх</translation>
    </message>
    <message>
      <source>Confirm: {caption}</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Батлах: {caption}</translation>
    </message>
    <message>
      <source>{warned} Send it again to confirm.</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>{warned} Батлах бол дахин илгээнэ үү.</translation>
    </message>
    <message>
      <source>Fate unknown</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Үр дүн тодорхойгүй</translation>
    </message>
    <message>
      <source>Sending…</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Илгээж байна…</translation>
    </message>
    <message>
      <source>Can sell</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Зарж болох</translation>
    </message>
    <message>
      <source>Cash available</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Боломжит мөнгө</translation>
    </message>
    <message>
      <source>Send this unusual order?</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Энэ ердийн бус захиалгыг илгээх үү?</translation>
    </message>
    <message>
      <source>Send it</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Илгээх</translation>
    </message>
    <message>
      <source>In {names}.</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Үнэт цаас: {names}.</translation>
    </message>
    <message>
      <source>An order beyond either bound is sent only once you confirm it. 0 switches a bound off.</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Аль нэг босгыг давсан захиалгыг таныг батласны дараа илгээнэ. 0 бол босго үйлчлэхгүй.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Анхааруулга</translation>
    </message>
    <message>
      <source>Percent from the market</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Ханшаас зөрөх хувь</translation>
    </message>
    <message>
      <source>Times the usual trade</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Ердийн хэлцлээс хэд дахин</translation>
    </message>
    <message>
      <source>auction</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>дууд.</translation>
    </message>
    <message>
      <source>Time and sales</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Хэлцлүүд</translation>
    </message>
    <message>
      <source>Today's trades in the selected security will appear here.</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Сонгосон үнэт цаасны өнөөдрийн хэлцэл энд харагдана.</translation>
    </message>
    <message>
      <source>Taker</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Үүсгэгч</translation>
    </message>
    <message>
      <source>Earlier trades</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Өмнөх хэлцлүүд</translation>
    </message>
    <message>
      <source>No trades yet today</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Өнөөдөр хэлцэл хараахан алга</translation>
    </message>
    <message>
      <source>All {count:,} of today</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Өнөөдрийн бүх {count:,}</translation>
    </message>
    <message>
      <source>The latest {count:,}</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Сүүлийн {count:,}</translation>
    </message>
    <message>
      <source>Watchlist</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Ажиглалт</translation>
    </message>
    <message>
      <source>New watchlist…</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Шинэ жагсаалт…</translation>
    </message>
    <message>
      <source>Change it…</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Өөрчлөх…</translation>
    </message>
    <message>
      <source>Delete it</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Устгах</translation>
    </message>
    <message>
      <source>Lists</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Жагсаалт</translation>
    </message>
    <message>
      <source>Tick the securities that it shows.</source>
      <extracomment>ui/trade/watchlist_dialog.py</extracomment>
      <translation>Харуулах үнэт цаасаа тэмдэглэнэ үү.</translation>
    </message>
    <message>
      <source>Give it a name and at least one security.</source>
      <extracomment>ui/trade/watchlist_dialog.py</extracomment>
      <translation>Нэр өгч, дор хаяж нэг үнэт цаас сонгоно уу.</translation>
    </message>
    <message>
      <source>Trade</source>
      <comment>the workspace</comment>
      <extracomment>ui/trade/workspace.py</extracomment>
      <translation>Арилжаа</translation>
    </message>
    <message>
      <source>Back</source>
      <extracomment>ui/widgets/dialogs.py</extracomment>
      <translation>Буцах</translation>
    </message>
    <message>
      <source>{kinds};;All files (*)</source>
      <extracomment>ui/widgets/pickers.py</extracomment>
      <translation>{kinds};;Бүх файл (*)</translation>
    </message>
    <message>
      <source>Choose one from the list.</source>
      <extracomment>ui/widgets/pickers.py</extracomment>
      <translation>Жагсаалтаас сонгоно уу.</translation>
    </message>
    <message>
      <source>{symbol} is not listed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} бүртгэлгүй байна</translation>
    </message>
    <message>
      <source>There is no open order {order}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{order} гэсэн идэвхтэй захиалга алга</translation>
    </message>
    <message>
      <source>There is no order {order}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{order} гэсэн захиалга алга</translation>
    </message>
    <message>
      <source>There is no account {account}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} гэсэн данс алга</translation>
    </message>
    <message>
      <source>There is no firm {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{name} гэсэн брокер алга</translation>
    </message>
    <message>
      <source>Your firm has no account {account}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Танай брокерт {account} гэсэн данс алга</translation>
    </message>
    <message>
      <source>The id {order} is already in use</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{order} дугаар ашиглагдсан байна</translation>
    </message>
    <message>
      <source>There is no trade {order} that can still be corrected</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Залруулж болох {order} гэсэн хэлцэл алга</translation>
    </message>
    <message>
      <source>{account} is not an own account of {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} нь {name} брокерын өөрийн данс биш</translation>
    </message>
    <message>
      <source>{symbol} is delisted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} бүртгэлээс хасагдсан</translation>
    </message>
    <message>
      <source>{symbol} is suspended</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} түдгэлзсэн байна</translation>
    </message>
    <message>
      <source>New orders are not taken in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>«{state}» үед шинэ захиалга авахгүй</translation>
    </message>
    <message>
      <source>You cannot amend orders in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>«{state}» үед захиалга өөрчлөх боломжгүй</translation>
    </message>
    <message>
      <source>You cannot cancel orders in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>«{state}» үед захиалга цуцлах боломжгүй</translation>
    </message>
    <message>
      <source>{feature} orders are not taken in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{feature} захиалгыг «{state}» үед авахгүй</translation>
    </message>
    <message>
      <source>OPG orders are taken only in the opening call</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>OPG захиалгыг зөвхөн нээлтийн дуудлагад авна</translation>
    </message>
    <message>
      <source>{subject} is already halted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} аль хэдийн зогссон</translation>
    </message>
    <message>
      <source>{subject} is already suspended</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} аль хэдийн түдгэлзсэн</translation>
    </message>
    <message>
      <source>{subject} is not halted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} зогсоогүй байна</translation>
    </message>
    <message>
      <source>{subject} is not in a call</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} дуудлагад ороогүй байна</translation>
    </message>
    <message>
      <source>The market is closed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Зах зээл хаалттай</translation>
    </message>
    <message>
      <source>Orders are not taken until the instructor starts the clock</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Багш цагийг эхлүүлтэл захиалга авахгүй</translation>
    </message>
    <message>
      <source>{feature} orders are not offered here</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{feature} захиалга энэ биржид байхгүй</translation>
    </message>
    <message>
      <source>{feature} orders cannot be {other} orders</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{feature} захиалга {other} захиалга байж болохгүй</translation>
    </message>
    <message>
      <source>Only a block order has a contra firm or a trade id</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Зөвхөн багц захиалгад нөгөө тал, хэлцлийн дугаар заана</translation>
    </message>
    <message>
      <source>This venue has no {feature}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Энэ биржид {feature} байхгүй</translation>
    </message>
    <message>
      <source>Only market operations may do this</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Үүнийг зөвхөн арилжааны алба хийнэ</translation>
    </message>
    <message>
      <source>Market operations have stopped the orders of {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Арилжааны алба захиалгыг нь хориглосон: {name}</translation>
    </message>
    <message>
      <source>A viewer can only watch</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Ажиглагч зөвхөн харах эрхтэй</translation>
    </message>
    <message>
      <source>{feature} orders are not yours to {action}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{feature} захиалгыг {action} эрх танд байхгүй</translation>
    </message>
    <message>
      <source>An auction to {side} {symbol} is running; join its other side</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} {side} дуудлага явагдаж байна; нөгөө талд нь оролцоно уу</translation>
    </message>
    <message>
      <source>Your firm has no notice from the exchange of an auction to {side} {symbol}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Танай брокерт {symbol} {side} дуудлагын талаар биржийн мэдэгдэл байхгүй</translation>
    </message>
    <message>
      <source>Trades have not reached the {limit} limit on {days} trading days running</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Ханш арилжааны {days} өдөр дараалан {limit} хязгаарт хүрээгүй</translation>
    </message>
    <message>
      <source>A block order needs its contra firm and its trade id</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Багц захиалгад нөгөө тал, хэлцлийн дугаар шаардлагатай</translation>
    </message>
    <message>
      <source>There is no contra firm {contra}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{contra} гэсэн нөгөө тал алга</translation>
    </message>
    <message>
      <source>The ex-date, {expire}, has already begun</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Эрх салах өдөр ({expire}) эхэлсэн байна</translation>
    </message>
    <message>
      <source>Applications for this trade closed at {expire}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Энэ хэлцэлд хүсэлт гаргах хугацаа дууссан: {expire}</translation>
    </message>
    <message>
      <source>A {tif} order takes an expiry date</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{tif} захиалгад дуусах өдөр заана</translation>
    </message>
    <message>
      <source>A GTT order takes an expiry time</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>GTT захиалгад дуусах цаг заана</translation>
    </message>
    <message>
      <source>{tif} orders take no expiry</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{tif} захиалгад дуусах хугацаа заахгүй</translation>
    </message>
    <message>
      <source>{expire} has passed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} өнгөрсөн байна</translation>
    </message>
    <message>
      <source>No trading is left on or before {expire}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} хүртэл арилжаа болохгүй</translation>
    </message>
    <message>
      <source>{expire} is after {latest}, which is {days} days from entry</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} нь эцсийн хугацаа болох {latest} (оруулснаас {days} хоног) өдрөөс хойш байна</translation>
    </message>
    <message>
      <source>The quantity must be at least 1, not {qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Тоо {qty:,} биш, доод тал нь 1 байх ёстой</translation>
    </message>
    <message>
      <source>{qty:,} is above the largest quantity, {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} нь дээд тооноос ({most:,}) их байна</translation>
    </message>
    <message>
      <source>{qty:,} is not a multiple of the lot of {lot:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} нь лотод ({lot:,}) бүхлээр хуваагдахгүй</translation>
    </message>
    <message>
      <source>{qty:,} is not above the {filled:,} already filled</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} нь биелсэн тооноос ({filled:,}) их биш байна</translation>
    </message>
    <message>
      <source>{qty:,} is above your firm's largest order, {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} нь танай брокерын дээд захиалгаас ({most:,}) их байна</translation>
    </message>
    <message>
      <source>A value of {needed:,} is above your firm's limit of {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{needed:,} дүн танай брокерын хязгаараас ({most:,}) их байна</translation>
    </message>
    <message>
      <source>{qty:,} is below the smallest block, {least:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} нь багцын доод хэмжээнээс ({least:,}) бага байна</translation>
    </message>
    <message>
      <source>An odd lot is below the lot of {lot:,}, and {qty:,} is not</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Бутархай лот нь лотоос ({lot:,}) бага байх ёстой, {qty:,} нь бага биш</translation>
    </message>
    <message>
      <source>The auction is for {whole:,}, all or none, not {qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Дуудлага {qty:,} биш, бүхлээрээ {whole:,} ширхэгтэй</translation>
    </message>
    <message>
      <source>The minimum fill must be from 1 to {qty:,}, not {min_qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Доод биелэлт {min_qty:,} биш, 1-ээс {qty:,} хүртэл байх ёстой</translation>
    </message>
    <message>
      <source>Showing {display:,} of {qty:,} is not above {share}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Ил хэсэг ({display:,} / {qty:,}) {share}-аас их биш байна</translation>
    </message>
    <message>
      <source>Showing {display:,} is off the lot of {lot:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Ил хэсэг {display:,} нь лотод ({lot:,}) бүхлээр хуваагдахгүй</translation>
    </message>
    <message>
      <source>{price:,} is not a multiple of the tick of {tick:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} нь үнийн алхамд ({tick:,}) тохирохгүй</translation>
    </message>
    <message>
      <source>{price:,} is above today's upper limit of {upper:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} нь өнөөдрийн дээд хязгаараас ({upper:,}) их байна</translation>
    </message>
    <message>
      <source>{price:,} is below today's lower limit of {lower:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} нь өнөөдрийн доод хязгаараас ({lower:,}) бага байна</translation>
    </message>
    <message>
      <source>A price is above 0 and at most {most:,}, unlike {price:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Үнэ 0-ээс их, ихдээ {most:,} байна; {price:,} тохирохгүй</translation>
    </message>
    <message>
      <source>Only the closing price, {close:,}, trades now, not {price:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Одоо {price:,} биш, зөвхөн хаалтын {close:,} ханшаар арилжина</translation>
    </message>
    <message>
      <source>No valid price lies from {lower:,} to {upper:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{lower:,} – {upper:,} хооронд хүчинтэй үнэ алга</translation>
    </message>
    <message>
      <source>{price:,} does not meet the auction's price of {asked:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} нь дуудлагын үнийг ({asked:,}) хангахгүй</translation>
    </message>
    <message>
      <source>{price:,} does not beat the standing {standing:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} нь одоогийн саналаас ({standing:,}) сайн биш</translation>
    </message>
    <message>
      <source>The last price, {last:,}, has already reached the stop of {stop:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Сүүлийн ханш {last:,} стоп үнэд ({stop:,}) хүрсэн байна</translation>
    </message>
    <message>
      <source>A post-only order at {price:,} would trade at once</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} үнэтэй «зөвхөн самбарт» захиалга шууд биелэхээр байна</translation>
    </message>
    <message>
      <source>{account} has {available:,} {symbol} available to sell, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} дансанд зарж болох {available:,} {symbol} байна, {needed:,} хүрэхгүй</translation>
    </message>
    <message>
      <source>{account} can part with {available:,} {symbol}, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} данснаас {needed:,} биш, {available:,} {symbol} гаргаж болно</translation>
    </message>
    <message>
      <source>This would leave {account} short of {needed:,} {symbol}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Ингэвэл {account} дансанд {needed:,} {symbol} дутна</translation>
    </message>
    <message>
      <source>This would overdraw {account} by {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Ингэвэл {account} дансанд {needed:,} мөнгө дутна</translation>
    </message>
    <message>
      <source>{account} can part with {available:,} in cash, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} данснаас {needed:,} биш, {available:,} мөнгө гаргаж болно</translation>
    </message>
    <message>
      <source>The order needs {needed:,} with its fee, and {account} has {available:,} available</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Захиалгад шимтгэлтэйгээ {needed:,} хэрэгтэй, {account} дансанд {available:,} байна</translation>
    </message>
    <message>
      <source>{symbol} has no upper limit, so no cash can cover a market buy; give a price</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} дээд хязгааргүй тул зах зээлийн үнээр авах мөнгийг баталгаажуулах боломжгүй; үнэ заана уу</translation>
    </message>
    <message>
      <source>Foreign accounts have room for {room:,} more {symbol}, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Гадаад дансууд {needed:,} биш, {room:,} {symbol} л нэмж авч болно</translation>
    </message>
    <message>
      <source>{name} already exists</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{name} бүртгэлтэй байна</translation>
    </message>
    <message>
      <source>see</source>
      <extracomment>exchange_core/feeds/queries/books.py, in a refusal</extracomment>
      <translation>харах</translation>
    </message>
    <message>
      <source>practice clock</source>
      <extracomment>exchange_core/sequencer/clock.py, in a refusal</extracomment>
      <translation>дадлагын цаг</translation>
    </message>
    <message>
      <source>dynamic limits</source>
      <extracomment>exchange_core/venue/operations/price_limits.py, in a refusal</extracomment>
      <translation>динамик хязгаар</translation>
    </message>
    <message>
      <source>freezing of limits</source>
      <extracomment>exchange_core/venue/operations/price_limits.py, in a refusal</extracomment>
      <translation>хязгаар царцаалт</translation>
    </message>
    <message>
      <source>notices of all-or-none auctions</source>
      <extracomment>exchange_core/venue/orders/all_or_none.py, in a refusal</extracomment>
      <translation>AON дуудлагын мэдэгдэл</translation>
    </message>
    <message>
      <source>Resting</source>
      <extracomment>exchange_core/venue/orders/checks.py, in a refusal</extracomment>
      <translation>Самбар дахь</translation>
    </message>
    <message>
      <source>made into stop</source>
      <extracomment>exchange_core/venue/orders/checks.py, in a refusal</extracomment>
      <translation>стоп</translation>
    </message>
    <message>
      <source>Regular</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Үндсэн</translation>
    </message>
    <message>
      <source>Odd-lot</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Бутархай лот</translation>
    </message>
    <message>
      <source>Minimum-fill</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Доод биелэлттэй</translation>
    </message>
    <message>
      <source>Stop</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Стоп</translation>
    </message>
    <message>
      <source>Post-only</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>«Зөвхөн самбарт»</translation>
    </message>
    <message>
      <source>minimum-fill</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>доод биелэлттэй</translation>
    </message>
    <message>
      <source>iceberg</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>айсберг</translation>
    </message>
    <message>
      <source>stop</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>стоп</translation>
    </message>
    <message>
      <source>post-only</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>«зөвхөн самбарт»</translation>
    </message>
    <message>
      <source>static</source>
      <extracomment>a circuit breaker</extracomment>
      <translation>статик</translation>
    </message>
    <message>
      <source>dynamic</source>
      <extracomment>a circuit breaker</extracomment>
      <translation>динамик</translation>
    </message>
    <message>
      <source>Market summary</source>
      <extracomment>a report</extracomment>
      <translation>Зах зээлийн тойм</translation>
    </message>
    <message>
      <source>Trades by member</source>
      <extracomment>a report</extracomment>
      <translation>Хэлцэл, гишүүнээр</translation>
    </message>
    <message>
      <source>Orders by member</source>
      <extracomment>a report</extracomment>
      <translation>Захиалга, гишүүнээр</translation>
    </message>
    <message>
      <source>Net settlement obligations</source>
      <extracomment>a report</extracomment>
      <translation>Төлбөр тооцооны цэвэр үүрэг</translation>
    </message>
    <message>
      <source>Audit trail</source>
      <extracomment>a report</extracomment>
      <translation>Аудитын мөр</translation>
    </message>
    <message>
      <source>When</source>
      <extracomment>a report</extracomment>
      <translation>Хэзээ</translation>
    </message>
    <message>
      <source>Who</source>
      <extracomment>a report</extracomment>
      <translation>Хэн</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>a report</extracomment>
      <translation>Юу</translation>
    </message>
    <message>
      <source>Details</source>
      <extracomment>a report</extracomment>
      <translation>Дэлгэрэнгүй</translation>
    </message>
    <message>
      <source>Why</source>
      <extracomment>a report</extracomment>
      <translation>Яагаад</translation>
    </message>
    <message>
      <source>Sides</source>
      <extracomment>a report</extracomment>
      <translation>Талууд</translation>
    </message>
    <message>
      <source>Bought</source>
      <extracomment>a report</extracomment>
      <translation>Авсан</translation>
    </message>
    <message>
      <source>Sold</source>
      <extracomment>a report</extracomment>
      <translation>Зарсан</translation>
    </message>
    <message>
      <source>Fees reversed</source>
      <extracomment>a report</extracomment>
      <translation>Буцаасан шимтгэл</translation>
    </message>
    <message>
      <source>Net shares</source>
      <extracomment>a report</extracomment>
      <translation>Цэвэр тоо</translation>
    </message>
    <message>
      <source>Firm's net cash</source>
      <extracomment>a report</extracomment>
      <translation>Брокерын цэвэр дүн</translation>
    </message>
    <message>
      <source>Due</source>
      <extracomment>a report</extracomment>
      <translation>Төлөх өдөр</translation>
    </message>
    <message>
      <source>Members pay</source>
      <extracomment>a report</extracomment>
      <translation>Гишүүд төлөх</translation>
    </message>
    <message>
      <source>Members receive</source>
      <extracomment>a report</extracomment>
      <translation>Гишүүд авах</translation>
    </message>
    <message>
      <source>Corrected</source>
      <extracomment>a report</extracomment>
      <translation>Залруулсан</translation>
    </message>
    <message>
      <source>Former account</source>
      <extracomment>a report</extracomment>
      <translation>Өмнөх данс</translation>
    </message>
    <message>
      <source>Refusal</source>
      <extracomment>a report</extracomment>
      <translation>Татгалзал</translation>
    </message>
    <message>
      <source>High</source>
      <extracomment>a report</extracomment>
      <translation>Дээд</translation>
    </message>
    <message>
      <source>Low</source>
      <extracomment>a report</extracomment>
      <translation>Доод</translation>
    </message>
    <message>
      <source>Last</source>
      <extracomment>a report</extracomment>
      <translation>Сүүлийн</translation>
    </message>
    <message>
      <source>Change %</source>
      <extracomment>a report</extracomment>
      <translation>Өөрч. %</translation>
    </message>
    <message>
      <source>Index change %</source>
      <extracomment>a report</extracomment>
      <translation>Индекс өөрч. %</translation>
    </message>
    <message>
      <source>Tape</source>
      <extracomment>a report</extracomment>
      <translation>Хэлцлийн урсгал</translation>
    </message>
    <message>
      <source>securities</source>
      <extracomment>what is imported</extracomment>
      <translation>үнэт цаас</translation>
    </message>
    <message>
      <source>accounts</source>
      <extracomment>what is imported</extracomment>
      <translation>данс</translation>
    </message>
    <message>
      <source>users</source>
      <extracomment>what is imported</extracomment>
      <translation>хэрэглэгч</translation>
    </message>
    <message>
      <source>holidays</source>
      <extracomment>what is imported</extracomment>
      <translation>амралтын өдөр</translation>
    </message>
    <message>
      <source>orders</source>
      <extracomment>what is imported</extracomment>
      <translation>захиалга</translation>
    </message>
    <message>
      <source>enter</source>
      <extracomment>Action</extracomment>
      <translation>оруулах</translation>
    </message>
    <message>
      <source>amend</source>
      <extracomment>Action</extracomment>
      <translation>өөрчлөх</translation>
    </message>
    <message>
      <source>cancel</source>
      <extracomment>Action</extracomment>
      <translation>цуцлах</translation>
    </message>
    <message>
      <source>open</source>
      <extracomment>AlertStatus</extracomment>
      <translation>идэвхтэй</translation>
    </message>
    <message>
      <source>escalated</source>
      <extracomment>AlertStatus</extracomment>
      <translation>уламжилсан</translation>
    </message>
    <message>
      <source>closed</source>
      <extracomment>AlertStatus</extracomment>
      <translation>хаагдсан</translation>
    </message>
    <message>
      <source>order</source>
      <extracomment>ActivityKind</extracomment>
      <translation>захиалга</translation>
    </message>
    <message>
      <source>trade</source>
      <extracomment>ActivityKind</extracomment>
      <translation>хэлцэл</translation>
    </message>
    <message>
      <source>stands</source>
      <extracomment>SideStatus</extracomment>
      <translation>хүчинтэй</translation>
    </message>
    <message>
      <source>claimed</source>
      <extracomment>SideStatus</extracomment>
      <translation>хүсэлттэй</translation>
    </message>
    <message>
      <source>declined</source>
      <extracomment>SideStatus</extracomment>
      <translation>татгалзсан</translation>
    </message>
    <message>
      <source>taken_over</source>
      <extracomment>SideStatus</extracomment>
      <translation>шилжсэн</translation>
    </message>
    <message>
      <source>cancelled</source>
      <extracomment>SideStatus</extracomment>
      <translation>цуцалсан</translation>
    </message>
    <message>
      <source>split</source>
      <extracomment>ActionKind</extracomment>
      <translation>хуваалт</translation>
    </message>
    <message>
      <source>dividend</source>
      <extracomment>ActionKind</extracomment>
      <translation>ногдол ашиг</translation>
    </message>
    <message>
      <source>rights</source>
      <extracomment>ActionKind</extracomment>
      <translation>эрх</translation>
    </message>
    <message>
      <source>secondary</source>
      <extracomment>Segment</extracomment>
      <translation>хоёрдогч</translation>
    </message>
    <message>
      <source>primary</source>
      <extracomment>Segment</extracomment>
      <translation>анхдагч</translation>
    </message>
    <message>
      <source>firm</source>
      <extracomment>Party</extracomment>
      <translation>брокер</translation>
    </message>
    <message>
      <source>user</source>
      <extracomment>Party</extracomment>
      <translation>хэрэглэгч</translation>
    </message>
    <message>
      <source>trader</source>
      <extracomment>Role</extracomment>
      <translation>арилжаачин</translation>
    </message>
    <message>
      <source>supervisor</source>
      <extracomment>Role</extracomment>
      <translation>хянагч</translation>
    </message>
    <message>
      <source>instructor</source>
      <extracomment>Role</extracomment>
      <translation>багш</translation>
    </message>
    <message>
      <source>viewer</source>
      <extracomment>Role</extracomment>
      <translation>ажиглагч</translation>
    </message>
    <message>
      <source>opening</source>
      <extracomment>CallKind</extracomment>
      <translation>нээлтийн</translation>
    </message>
    <message>
      <source>scheduled</source>
      <extracomment>CallKind</extracomment>
      <translation>ээлжит</translation>
    </message>
    <message>
      <source>closing</source>
      <extracomment>CallKind</extracomment>
      <translation>хаалтын</translation>
    </message>
    <message>
      <source>re-opening</source>
      <extracomment>CallKind</extracomment>
      <translation>дахин нээх</translation>
    </message>
    <message>
      <source>lower</source>
      <extracomment>Limit</extracomment>
      <translation>доод</translation>
    </message>
    <message>
      <source>upper</source>
      <extracomment>Limit</extracomment>
      <translation>дээд</translation>
    </message>
    <message>
      <source>aon</source>
      <extracomment>BookName</extracomment>
      <translation>AON</translation>
    </message>
    <message>
      <source>odd</source>
      <extracomment>BookName</extracomment>
      <translation>бутархай</translation>
    </message>
    <message>
      <source>filled</source>
      <extracomment>OrderStatus</extracomment>
      <translation>биелсэн</translation>
    </message>
    <message>
      <source>expired</source>
      <extracomment>OrderStatus</extracomment>
      <translation>дууссан</translation>
    </message>
    <message>
      <source>buy</source>
      <extracomment>Side</extracomment>
      <translation>авах</translation>
    </message>
    <message>
      <source>sell</source>
      <extracomment>Side</extracomment>
      <translation>зарах</translation>
    </message>
    <message>
      <source>Pre-Trading</source>
      <extracomment>State</extracomment>
      <translation>Арилжааны өмнөх</translation>
    </message>
    <message>
      <source>AUCTION</source>
      <extracomment>State</extracomment>
      <translation>ДУУДЛАГА</translation>
    </message>
    <message>
      <source>Regular Trading</source>
      <extracomment>State</extracomment>
      <translation>Үндсэн арилжаа</translation>
    </message>
    <message>
      <source>Break</source>
      <extracomment>State</extracomment>
      <translation>Завсарлага</translation>
    </message>
    <message>
      <source>Trading at Last</source>
      <extracomment>State</extracomment>
      <translation>Хаалтын ханшаар</translation>
    </message>
    <message>
      <source>HALT</source>
      <extracomment>State</extracomment>
      <translation>ЗОГСОЛТ</translation>
    </message>
    <message>
      <source>CLOSE</source>
      <extracomment>State</extracomment>
      <translation>ХААЛТ</translation>
    </message>
    <message>
      <source>Post Close</source>
      <extracomment>State</extracomment>
      <translation>Хаалтын дараах</translation>
    </message>
    <message>
      <source>HALT AND CLOSE</source>
      <extracomment>State</extracomment>
      <translation>ЗОГСООЖ ХААСАН</translation>
    </message>
    <message>
      <source>unknown symbol</source>
      <extracomment>Reason</extracomment>
      <translation>симбол олдсонгүй</translation>
    </message>
    <message>
      <source>unknown order</source>
      <extracomment>Reason</extracomment>
      <translation>захиалга олдсонгүй</translation>
    </message>
    <message>
      <source>wrong account</source>
      <extracomment>Reason</extracomment>
      <translation>данс буруу</translation>
    </message>
    <message>
      <source>duplicate id</source>
      <extracomment>Reason</extracomment>
      <translation>дугаар давхардсан</translation>
    </message>
    <message>
      <source>not tradable</source>
      <extracomment>Reason</extracomment>
      <translation>арилжигдахгүй</translation>
    </message>
    <message>
      <source>wrong phase</source>
      <extracomment>Reason</extracomment>
      <translation>үе шат буруу</translation>
    </message>
    <message>
      <source>not offered</source>
      <extracomment>Reason</extracomment>
      <translation>дэмжигдэхгүй</translation>
    </message>
    <message>
      <source>not permitted</source>
      <extracomment>Reason</extracomment>
      <translation>эрхгүй</translation>
    </message>
    <message>
      <source>missing contra</source>
      <extracomment>Reason</extracomment>
      <translation>нөгөө тал дутуу</translation>
    </message>
    <message>
      <source>bad expiry</source>
      <extracomment>Reason</extracomment>
      <translation>хугацаа буруу</translation>
    </message>
    <message>
      <source>bad quantity</source>
      <extracomment>Reason</extracomment>
      <translation>тоо буруу</translation>
    </message>
    <message>
      <source>bad display</source>
      <extracomment>Reason</extracomment>
      <translation>ил хэсэг буруу</translation>
    </message>
    <message>
      <source>bad tick</source>
      <extracomment>Reason</extracomment>
      <translation>үнийн алхам буруу</translation>
    </message>
    <message>
      <source>outside limits</source>
      <extracomment>Reason</extracomment>
      <translation>хязгаараас гарсан</translation>
    </message>
    <message>
      <source>not better</source>
      <extracomment>Reason</extracomment>
      <translation>илүү сайн биш</translation>
    </message>
    <message>
      <source>bad stop</source>
      <extracomment>Reason</extracomment>
      <translation>стоп буруу</translation>
    </message>
    <message>
      <source>would trade</source>
      <extracomment>Reason</extracomment>
      <translation>шууд биелэхээр</translation>
    </message>
    <message>
      <source>insufficient shares</source>
      <extracomment>Reason</extracomment>
      <translation>хувьцаа хүрэлцэхгүй</translation>
    </message>
    <message>
      <source>insufficient cash</source>
      <extracomment>Reason</extracomment>
      <translation>мөнгө хүрэлцэхгүй</translation>
    </message>
    <message>
      <source>foreign limit</source>
      <extracomment>Reason</extracomment>
      <translation>гадаадын хязгаар</translation>
    </message>
    <message>
      <source>bad setup</source>
      <extracomment>Reason</extracomment>
      <translation>тохиргоо буруу</translation>
    </message>
    <message>
      <source>equity</source>
      <extracomment>SecurityClass</extracomment>
      <translation>хувьцаа</translation>
    </message>
    <message>
      <source>government bond</source>
      <extracomment>SecurityClass</extracomment>
      <translation>засгийн газрын бонд</translation>
    </message>
    <message>
      <source>corporate bond</source>
      <extracomment>SecurityClass</extracomment>
      <translation>компанийн бонд</translation>
    </message>
    <message>
      <source>bond etf</source>
      <extracomment>SecurityClass</extracomment>
      <translation>бондын ETF</translation>
    </message>
    <message>
      <source>equity fund</source>
      <extracomment>SecurityClass</extracomment>
      <translation>хувьцааны сан</translation>
    </message>
    <message>
      <source>warrant</source>
      <extracomment>SecurityClass</extracomment>
      <translation>варрант</translation>
    </message>
    <message>
      <source>opening call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>нээлтийн дуудлага</translation>
    </message>
    <message>
      <source>morning session</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>өглөөний арилжаа</translation>
    </message>
    <message>
      <source>midday break</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>үдийн завсарлага</translation>
    </message>
    <message>
      <source>afternoon call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>үдээс хойших дуудлага</translation>
    </message>
    <message>
      <source>afternoon session</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>үдээс хойших арилжаа</translation>
    </message>
    <message>
      <source>closing call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>хаалтын дуудлага</translation>
    </message>
    <message>
      <source>at the closing price only</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>зөвхөн хаалтын ханшаар</translation>
    </message>
    <message>
      <source>Trade id</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>Хэлцлийн дугаар</translation>
    </message>
    <message>
      <source>call 1 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>дуудлага 1/6</translation>
    </message>
    <message>
      <source>call 2 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>дуудлага 2/6</translation>
    </message>
    <message>
      <source>call 3 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>дуудлага 3/6</translation>
    </message>
    <message>
      <source>call 4 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>дуудлага 4/6</translation>
    </message>
    <message>
      <source>call 5 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>дуудлага 5/6</translation>
    </message>
    <message>
      <source>call 6 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>дуудлага 6/6</translation>
    </message>
    <message>
      <source>Base price</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>Суурь ханш</translation>
    </message>
    <message>
      <source>Expected</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>Хүлээгдэх</translation>
    </message>
    <message>
      <source>All-share index</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>Ерөнхий индекс</translation>
    </message>
    <message>
      <source>housekeeping by market operations</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>арилжааны албаны бэлтгэл</translation>
    </message>
    <message>
      <source>continuous matching</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>тасралтгүй тулгалт</translation>
    </message>
    <message>
      <source>closing price publication</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>хаалтын ханш зарлах</translation>
    </message>
    <message>
      <source>cancellations only</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>зөвхөн цуцлалт</translation>
    </message>
    <message>
      <source>call 1 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>дуудлага 1/7</translation>
    </message>
    <message>
      <source>call 2 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>дуудлага 2/7</translation>
    </message>
    <message>
      <source>call 3 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>дуудлага 3/7</translation>
    </message>
    <message>
      <source>call 4 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>дуудлага 4/7</translation>
    </message>
    <message>
      <source>call 5 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>дуудлага 5/7</translation>
    </message>
    <message>
      <source>call 6 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>дуудлага 6/7</translation>
    </message>
    <message>
      <source>call 7 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>дуудлага 7/7</translation>
    </message>
    <message>
      <source>Facsimile reference</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>Факсын дугаар</translation>
    </message>
  </context>
</TS>
